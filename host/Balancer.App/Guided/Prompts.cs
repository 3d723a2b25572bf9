using Balancer.Files;

namespace Balancer.App;

/// <summary>The operator has typed q, or the input has ended.</summary>
internal sealed class OperatorLeftException : Exception;

/// <summary>Questions on a terminal, asked again until the answer makes sense.</summary>
internal sealed class Prompts(Terminal terminal)
{
    /// <param name="question">Without its colon.</param>
    /// <param name="usual">What Enter alone stands for; null if an answer is needed.</param>
    /// <param name="parse">Throws <see cref="BadInputException"/> to have the question asked again.</param>
    public T Ask<T>(Phrase question, string? usual, Func<string, T> parse)
    {
        Phrase prompt = string.IsNullOrEmpty(usual) ? Say($"{question}: ") : Say($"{question} [{usual}]: ");
        while (true)
        {
            string? typed = terminal.Ask(prompt)?.Trim();
            if (typed is null or "q" or "Q")
            {
                throw new OperatorLeftException();
            }

            try
            {
                string? answer = typed.Length > 0 ? typed : usual;
                return parse(answer ?? throw new BadInputException(Say($"Type an answer, or q to stop.")));
            }
            catch (BadInputException problem)
            {
                terminal.Lines([problem.Phrase]);
            }
        }
    }

    public string Text(Phrase question, string usual) => Ask(question, usual, ShortEnough);

    /// <summary>Null for Enter alone.</summary>
    public double? Optional(Phrase question, Func<string, double> parse) =>
        Ask<double?>(Say($"{question} (Enter if unknown)"), "", text => text.Length == 0 ? null : parse(text));

    public int Whole(Phrase question, int usual, int least, int most) =>
        Ask(question, Invariant($"{usual}"), text => TypedText.Whole(text, least, most));

    /// <summary>The choice that the answer is, or begins. Enter takes the first.</summary>
    public string Choose(Phrase question, params string[] choices) => Choose(question, choices, usual: choices[0]);

    public bool Confirm(Phrase question, bool usual) => Choose(question, ["yes", "no"], usual ? "yes" : "no") == "yes";

    private static string ShortEnough(string text)
    {
        if (text.Length > JobRules.LongestName)
        {
            throw new BadInputException(Say($"That is longer than {JobRules.LongestName} characters."));
        }

        return text;
    }

    public string Choose(Phrase question, string[] choices, string usual)
    {
        string Meant(string text)
        {
            string[] begun = [.. choices.Where(choice => choice.StartsWith(text, StringComparison.OrdinalIgnoreCase))];
            if (begun.Length != 1)
            {
                throw new BadInputException(Say($"Type {string.Join(" or ", choices)}."));
            }

            return begun[0];
        }

        return Ask(Say($"{question} ({string.Join("/", choices)})"), usual, Meant);
    }
}
