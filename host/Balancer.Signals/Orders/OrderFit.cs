using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Signals;

/// <summary>Least squares for a mean and the first harmonics of shaft angle, over whole turns.</summary>
/// <param name="Orders">Each order as a lag vector, 1x first.</param>
/// <param name="Blocks">For each order, what each stretch of turns says by itself.</param>
/// <param name="Rms">About the mean.</param>
/// <param name="Residual">The RMS of what the harmonics leave.</param>
/// <param name="Samples">How many samples lay in the turns.</param>
internal sealed record OrderFit(Complex[] Orders, Complex[][] Blocks, double Rms, double Residual, int Samples)
{
    public const int MostOrders = 3;

    public double Mean { get; init; }

    /// <summary>The radius from the stretches' spread, which sees disturbances near the order as well as noise.</summary>
    public Reading ToReading(int order) =>
        default(Conventions).ToReading(
            new VibrationVector(Orders[order - 1]),
            Confidence.RadiusOfMean([.. Blocks[order - 1].Select(block => new VibrationVector(block))])
        );

    public static OrderFit Of(double[] seconds, double[] values, Turns turns, int mostBlocks)
    {
        int first = FirstAtOrAfter(seconds, turns.Marks[0]);
        int samples = FirstAtOrAfter(seconds, turns.Marks[^1]) - first;

        // An order needs more than two samples a cycle.
        int orders = Math.Min(MostOrders, (int)Math.Ceiling((samples / (2.0 * turns.Count)) - 0.1) - 1);
        if (orders < 1)
        {
            throw new NoSignalException(
                Say(
                    $"There are only {(double)samples / turns.Count:0.#} samples a turn. Record at 8 times the running speed or faster."
                )
            );
        }

        double offset = values[first];
        var blocks = Enumerable
            .Range(0, Math.Min(mostBlocks, turns.Count))
            .Select(_ => new NormalEquations(orders))
            .ToArray();
        for (int turn = 0, start = first; turn < turns.Count; turn++)
        {
            int end = FirstAtOrAfter(seconds, turns.Marks[turn + 1]);
            blocks[(int)((long)turn * blocks.Length / turns.Count)]
                .AddTurn(
                    seconds.AsSpan(start..end),
                    values.AsSpan(start..end),
                    offset,
                    turns.Marks[turn],
                    turns.Marks[turn + 1],
                    turns.Bends.Count > 0 ? turns.Bends[turn] : 0
                );
            start = end;
        }

        OrderFit fit = Solve(blocks, orders, samples);
        return fit with { Mean = fit.Mean + offset };
    }

    /// <summary>Fits of one signal at different times, as one. The level of each is about its own mean.</summary>
    public static OrderFit Merge(IReadOnlyList<OrderFit> fits, int mostBlocks)
    {
        double samples = fits.Sum(fit => (double)fit.Samples);
        int orders = fits.Min(fit => fit.Orders.Length);
        Complex Order(int order) => fits.Select(fit => fit.Orders[order] * fit.Samples).Total() / samples;
        double Spread(Func<OrderFit, double> level) =>
            Math.Sqrt(fits.Sum(fit => level(fit) * level(fit) * fit.Samples) / samples);

        // Long stretches, so that a slow change shows in their spread.
        Complex[] Stretches(int order)
        {
            Complex[] all = [.. fits.SelectMany(fit => fit.Blocks[order])];
            return
            [
                .. all.Index()
                    .GroupBy(block => block.Index * mostBlocks / all.Length)
                    .Select(group => group.Select(block => block.Item).Total() / group.Count()),
            ];
        }

        return fits is [var only]
            ? only
            : new OrderFit(
                [.. Enumerable.Range(0, orders).Select(Order)],
                [.. Enumerable.Range(0, orders).Select(Stretches)],
                Spread(fit => fit.Rms),
                Spread(fit => fit.Residual),
                (int)Math.Min(int.MaxValue, samples)
            );
    }

    private static OrderFit Solve(NormalEquations[] blocks, int orders, int samples)
    {
        var moments = blocks.Select(block => block.Moments).Aggregate((sum, next) => sum + next);
        var fit = blocks.Select(block => block.Gram).Aggregate((sum, next) => sum + next).PseudoInverse() * moments;
        double squares = blocks.Sum(block => block.Squares);
        var alone = blocks
            .Select(block => fit + ((block.Moments - (block.Gram * fit)) * (2.0 * blocks.Length / samples)))
            .ToArray();

        static Complex Order(Vector<double> terms, int order) => new(terms[(2 * order) - 1], terms[2 * order]);
        return new OrderFit(
            [.. Enumerable.Range(1, orders).Select(order => Order(fit, order))],
            [.. Enumerable.Range(1, orders).Select(order => alone.Select(terms => Order(terms, order)).ToArray())],
            Math.Sqrt(Math.Max(0, squares - (moments[0] * moments[0] / samples)) / samples),
            Math.Sqrt(Math.Max(0, squares - fit.DotProduct(moments)) / samples),
            samples
        )
        {
            Mean = fit[0],
        };
    }

    private static int FirstAtOrAfter(double[] seconds, double time) =>
        Array.BinarySearch(seconds, time) is var at && at >= 0 ? at : ~at;
}
