using Balancer.Files;

namespace Balancer.App;

/// <summary>The operator has typed q, or the input has ended.</summary>
internal sealed class OperatorLeftException : Exception;

/// <summary>Questions on a terminal, asked again until the answer makes sense.</summary>
internal sealed class Prompts(Terminal terminal)
{
    /// <param name="question">Without its colon.</param>
    /// <param name="usual">What Enter alone stands for.</param>
    /// <param name="parse">Throws <see cref="BadInputException"/> to have the question asked again.</param>
    public T Ask<T>(Phrase question, string? usual, Func<string, T> parse)
    {
        while (true)
        {
            string answer = terminal
                .Ask(string.IsNullOrEmpty(usual) ? $"{question}: " : $"{question} [{usual}]: ")
                ?.Trim()
                ?? throw new OperatorLeftException();
            if (answer is "q" or "Q")
            {
                throw new OperatorLeftException();
            }

            try
            {
                return parse(
                    answer.Length > 0
                        ? answer
                        : usual ?? throw new BadInputException(Say($"Type an answer, or q to stop."))
                );
            }
            catch (BadInputException problem)
            {
                terminal.Line($"  {problem.Message}");
            }
        }
    }

    public string Text(Phrase question, string usual) =>
        Ask(question, usual, text =>
            text.Length <= JobRules.LongestName
                ? text
                : throw new BadInputException(Say($"That is longer than {JobRules.LongestName} characters."))
        );

    /// <summary>Null for Enter alone.</summary>
    public double? Optional(Phrase question, Func<string, double>? parse = null) =>
        Ask(Say($"{question} (Enter if unknown)"), "", text =>
            text.Length == 0 ? (double?)null : (parse ?? TypedText.PositiveNumber)(text)
        );

    public int Whole(Phrase question, int usual, int least, int most) =>
        Ask(question, Invariant($"{usual}"), text => TypedText.Whole(text, least, most));

    /// <summary>The index of the choice that the answer is, or begins.</summary>
    public int Choose(Phrase question, int usual, params string[] choices) =>
        Ask($"{question} ({string.Join("/", choices)})", choices[usual], text =>
            choices.Where(choice => choice.StartsWith(text, StringComparison.OrdinalIgnoreCase)).ToArray() is [var only]
                ? Array.IndexOf(choices, only)
                : throw new BadInputException(Say($"Type {string.Join(" or ", choices)}."))
        );

    public bool Confirm(Phrase question, bool usual) => Choose(question, usual ? 0 : 1, "yes", "no") == 0;
}
