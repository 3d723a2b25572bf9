using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>Tells a recording's column of time, and its unit, from the heading.</summary>
internal static partial class TimeColumn
{
    private const double NanosecondsPerSecond = 1e9;
    private const double SecondsPerHour = 3600;

    private const string TimeWords =
        "t|time|timestamp|tempo|tiempo|zeit|temps|secs?|seconds|elapsed([ _]?time)?|millis|micros";

    public static bool IsOne(TableColumn column) => TimeHeading().IsMatch(column.Heading ?? "");

    /// <summary>How many of the column's units make a second.</summary>
    public static double TicksPerSecond(TableColumn time)
    {
        // The table turns a clock's times into seconds as it reads them.
        if (!time.HasNumbers)
        {
            return 1;
        }

        string unit = time.Unit.Length > 0 ? time.Unit : UnitInHeading().Match(time.Name).Groups["unit"].Value;
        return unit.ToLowerInvariant() switch
        {
            "ms" or "msec" or "millis" or "milliseconds" => Units.MillisecondsPerSecond,
            "us" or "µs" or "μs" or "usec" or "micros" or "microseconds" => Units.MicrosecondsPerSecond,
            "ns" or "nsec" or "nanoseconds" => NanosecondsPerSecond,
            "min" or "minutes" => 1 / Units.SecondsPerMinute,
            "h" or "hours" => 1 / SecondsPerHour,
            _ => 1,
        };
    }

    [GeneratedRegex("^(" + TimeWords + @")([ _/(\[].*|[mun]?s)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeHeading();

    [GeneratedRegex(
        @"(^|time|[ _/(\[])(?<unit>[muµμn]s(ec)?|millis|micros|(milli|micro|nano)seconds|min(utes)?|h(ours)?)[)\]]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitInHeading();
}
