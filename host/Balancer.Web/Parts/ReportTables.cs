using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>A report's tables. A line break in a cell is shown as one.</summary>
internal static class ReportTables
{
    /// <summary>At each speed, the first run without weights against the last run.</summary>
    public static Markup BeforeAndAfter(Job job)
    {
        List<Phrase[]> rows = [];
        foreach (IGrouping<int, Run> runsAtSpeed in job.IncludedRuns.GroupBy(job.SpeedOf))
        {
            Run? asFound = runsAtSpeed.FirstOrDefault(run => run.Weights.Count == 0);
            if (asFound is null)
            {
                continue;
            }

            foreach (var (point, before, after) in job.Points.Zip(asFound.Readings, runsAtSpeed.Last().Readings))
            {
                Phrase name = PointAtSpeed(job, point, runsAtSpeed.Key);
                rows.Add([name, Instructions.Show(job, before), Instructions.Show(job, after), Change(before, after)]);
            }
        }

        Phrase[] headings = [Say($"Point"), Say($"Before"), Say($"After"), Say($"Change")];
        return Table(Say($"Before and after"), headings, rows);
    }

    public static Markup Runs(Job job)
    {
        Phrase readings = Say($"Readings");
        if (job.VibrationUnit is { } unit)
        {
            readings += $", {unit}";
        }

        Phrase[] headings = [Say($"Run"), Say($"Weights"), readings];
        IEnumerable<Phrase[]> rows = job.Runs.Select((run, index) => RunRow(job, run, number: index + 1));
        return Table(Say($"Runs"), headings, rows);
    }

    private static Phrase PointAtSpeed(Job job, string point, int speed) =>
        job.Speeds.Count > 1 ? Say($"{point} at {job.Speeds[speed]:0.#} rpm") : point;

    /// <summary>In whole percent, rounded towards the worse result.</summary>
    private static Phrase Change(Reading before, Reading after)
    {
        if (before.Amplitude <= 0)
        {
            return "";
        }

        double percent = 100 * ((after.Amplitude / before.Amplitude) - 1);
        return Say($"{Math.Ceiling(percent):+0;−0;0} %");
    }

    private static Phrase[] RunRow(Job job, Run run, int number)
    {
        Phrase weights = Instructions.Summary(job, run.Weights, "\n");

        // The unit is in the column's heading.
        Job withoutUnit = job with { VibrationUnit = null };
        var readings = job.Points.Zip(run.Readings, (point, reading) => ReadingLine(withoutUnit, point, reading));
        return [RunName(run, number), weights, Joined("\n", readings)];
    }

    private static Phrase RunName(Run run, int number)
    {
        Phrase excluded = run.Excluded ? Say($"(excluded)") : "";
        Phrase speed = run.Rpm is { } rpm ? Say($"{rpm:0} rpm") : "";
        return Say($"{number} {run.Name} {excluded}") + "\n" + speed;
    }

    private static Phrase ReadingLine(Job job, string point, Reading reading)
    {
        Phrase radius = reading.Radius95 is { } radius95 ? " ± " + Figure(radius95) : "";
        return Say($"{point}: {Instructions.Show(job, reading)}{radius}");
    }
}
