using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>What the heading of a column says that it holds, in a table of runs.</summary>
internal static partial class RunHeadings
{
    public static bool IsRun(TableColumn column) => Matches(column, RunWords());

    public static bool IsPoint(TableColumn column) => Matches(column, PointWords());

    public static bool IsSpeed(TableColumn column) => Matches(column, SpeedWords());

    public static bool IsAmplitude(TableColumn column) => Matches(column, AmplitudeWords());

    public static bool IsMass(TableColumn column) => Matches(column, MassWords());

    /// <summary>Of a reading or of a weight.</summary>
    public static bool IsAngle(TableColumn column) => Matches(column, AngleWords());

    public static bool IsPhase(TableColumn column) => Matches(column, PhaseWords());

    /// <summary>The heading without its word for the quantity, or its unit: "hub" of "hub mass (g)".</summary>
    public static string Subject(TableColumn column) =>
        QuantityOrUnit().Replace(column.Heading ?? "", "").Trim(' ', '_', '-', '.', ':');

    public static bool HaveSameSubject(TableColumn first, TableColumn second) =>
        Subject(first).Equals(Subject(second), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether this is a whole word of the column's heading or unit.</summary>
    public static bool Mentions(TableColumn? column, string word)
    {
        if (column is null)
        {
            return false;
        }

        string[] words = $"{column.Heading} {column.Unit}".Split(' ', '_', '(', ')', '[', ']', ',');
        return words.Contains(word, StringComparer.OrdinalIgnoreCase);
    }

    private static bool Matches(TableColumn column, Regex words) => words.IsMatch(column.Heading ?? "");

    [GeneratedRegex("^(run|corrida|rodada|lauf|essai)", RegexOptions.IgnoreCase)]
    private static partial Regex RunWords();

    [GeneratedRegex("^(point|sensor|probe|bearing|location|channel|ponto|mancal|messpunkt)$", RegexOptions.IgnoreCase)]
    private static partial Regex PointWords();

    [GeneratedRegex("rpm|^speed|drehzahl|^rota", RegexOptions.IgnoreCase)]
    private static partial Regex SpeedWords();

    [GeneratedRegex("amp|vib|^reading", RegexOptions.IgnoreCase)]
    private static partial Regex AmplitudeWords();

    [GeneratedRegex("mass|masa|weight|peso|gewicht|plane|trial", RegexOptions.IgnoreCase)]
    private static partial Regex MassWords();

    [GeneratedRegex("phase|fase|angle|[aâá]ngulo|winkel|deg|°", RegexOptions.IgnoreCase)]
    private static partial Regex AngleWords();

    [GeneratedRegex("phase|fase", RegexOptions.IgnoreCase)]
    private static partial Regex PhaseWords();

    [GeneratedRegex(
        @"(?<![a-z])(amp(l|litude)?|vibration|mass[ae]?|weight|trial|peso|phase|fase|angle)(?![a-z])|[(\[].*[)\]]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex QuantityOrUnit();
}
