namespace Balancer.Figures;

/// <summary>Statistics, and tables in Markdown.</summary>
internal static class Tables
{
    /// <summary>The least value that this share of the values do not exceed.</summary>
    public static double Quantile(this IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        return sorted[Math.Max(0, (int)Math.Ceiling(share * sorted.Length) - 1)];
    }

    /// <summary>One result for each seed from 1, in order, on all cores.</summary>
    public static T[] OverSeeds<T>(int count, Func<int, T> trial) =>
        [.. ParallelEnumerable.Range(1, count).AsOrdered().Select(trial)];

    public static void Print(string title, string headings, IEnumerable<FormattableString> rows)
    {
        Console.WriteLine($"{title}\n\n| {headings} |\n|{string.Concat(headings.Split('|').Select(_ => "---|"))}");
        foreach (FormattableString row in rows)
        {
            Console.WriteLine($"| {Invariant(row)} |");
        }
    }
}
