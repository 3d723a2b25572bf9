using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Balancer.Files;

/// <summary>Runs the library's parser, and makes one plain message of each way in which it fails.</summary>
internal static partial class TomlSyntax
{
    public const int DeepestNesting = 16;

    private const int LongestCause = 200;

    /// <summary>From here on, the library's message is advice for a programmer.</summary>
    private const string ProgrammersAdvice = " Change TomlSerializerOptions";

    /// <param name="text">With plain line feeds.</param>
    public static DocumentSyntax Parse(string text, string name)
    {
        DocumentSyntax syntax = RunParser(text, name);
        DiagnosticMessage? firstError = syntax
            .Diagnostics.Where(found => found.Kind == DiagnosticMessageKind.Error)
            .MinBy(found => found.Span.Start.Offset);
        if (firstError is not null)
        {
            throw NotToml(name, FirstLine(firstError.Span), Shortened(firstError.Message));
        }

        return syntax;
    }

    /// <summary>From 1. The library counts from 0.</summary>
    public static int FirstLine(SourceSpan span) => span.Start.Line + 1;

    /// <inheritdoc cref="FirstLine"/>
    public static int LastLine(SourceSpan span) => span.End.Line + 1;

    public static BadInputException NotToml(string name, int line, Phrase cause) =>
        new(
            Say(
                $"""
                {name}, line {line}: this is not valid TOML ({cause}). Look for a missing quote, comma or bracket;
                text goes in straight quotes, and numbers outside quotes take a decimal point.
                """
            )
        );

    private static DocumentSyntax RunParser(string text, string name)
    {
        try
        {
            return SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = DeepestNesting }, name);
        }
        catch (ArgumentOutOfRangeException)
        {
            // The library does not check that an escape is a whole character, or that the file goes on after it.
            int escape = SuspectEscape().Match(text).Index;
            int line = text.AsSpan(0, escape).Count('\n') + 1;
            throw NotToml(name, line, Say($"an escape stands for no character"));
        }
        catch (TomlException problem)
        {
            string cause = problem.Message.Split(ProgrammersAdvice)[0];
            throw NotToml(name, problem.Line ?? 1, Shortened(cause));
        }
    }

    private static string Shortened(string cause) => cause[..Math.Min(cause.Length, LongestCause)].TrimEnd('.');

    /// <summary>Half of a surrogate pair, a long escape, or a backslash that ends the file.</summary>
    [GeneratedRegex(@"\\(u[dD][89a-fA-F]|U|\z)")]
    private static partial Regex SuspectEscape();
}
