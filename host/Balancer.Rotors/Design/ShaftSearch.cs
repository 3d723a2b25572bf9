namespace Balancer.Rotors;

/// <summary>Differential evolution (Storn and Price 1997) over the diameters of a shaft's elements. Discs and bores stay as they are.</summary>
[EnglishOnly]
public sealed class ShaftSearch
{
    private const int Population = 40,
        Starts = 8;
    private const double Crossover = 0.9;

    private readonly ShaftModel _start;
    private readonly double _least,
        _most,
        _mostVolume;

    public ShaftSearch(ShaftModel model, double leastDiameter, double mostDiameter, double volumeIncrease)
    {
        (_start, _least, _most, _mostVolume) = (
            model.Meshed(),
            leastDiameter,
            mostDiameter,
            model.Volume * (1 + volumeIncrease)
        );
        if (!(_least > model.Sections.Max(section => section.Bore) && _least >= 1e-4 && _most >= _least))
        {
            throw new BadInputException(
                Say($"The least diameter must be above 0 and above the shaft's bore, and not above the greatest.")
            );
        }

        if (With([.. _start.Sections.Select(_ => _least)]).Volume > _mostVolume * (1 + 1e-12))
        {
            throw new BadInputException(
                Say(
                    $"Even at the least diameter the shaft has more volume than is allowed. Lower that diameter, or allow more volume."
                )
            );
        }
    }

    /// <summary>The amplitudes at all probes and these speeds, added up, in metres.</summary>
    public static double SummedResponse(ShaftModel model, double[] speeds)
    {
        var response = new Response(new Structure(model), speeds.Max());
        return speeds.Sum(rpm => response.At(rpm).Sum(reading => reading.Magnitude));
    }

    /// <summary>How deep the critical speeds lie in a band, as shares of its top, added up.</summary>
    public static double Intrusion(ShaftModel model, double low, double high) =>
        Synchronous.CriticalRpm(new Structure(model)).Sum(rpm => Math.Max(0, Math.Min(rpm - low, high - rpm)) / high);

    /// <summary>The shaft of least cost from several fresh starts, since one often settles in a lesser valley. It stops at a cost of nothing.</summary>
    /// <param name="cost">What is made least.</param>
    /// <param name="seed">Chooses the starts.</param>
    /// <param name="generations">Of each start.</param>
    /// <param name="progress">Told the share that is done, and the least cost so far.</param>
    public ShaftModel Run(
        Func<ShaftModel, double> cost,
        int seed,
        int generations,
        Action<double, double>? progress = null
    )
    {
        var random = new Random(seed);
        Member Judged(double[] genes) =>
            Allowed(genes) is var allowed && cost(With(allowed)) is var value && double.IsFinite(value)
                ? new(allowed, value)
                : new(allowed, double.MaxValue);

        Member best = Judged([.. _start.Sections.Select(section => section.Diameter)]);
        for (int start = 0; start < Starts && best.Cost > 0; start++)
        {
            Member[] members =
            [
                .. Enumerable
                    .Range(0, Population)
                    .Select(i =>
                        i + start == 0
                            ? best
                            : Judged([.. best.Genes.Select(_ => double.Lerp(_least, _most, random.NextDouble()))])
                    ),
            ];
            for (int generation = 1; generation <= generations && best.Cost > 0; generation++)
            {
                Breed(members, random, Judged);
                best = members.Prepend(best).MinBy(member => member.Cost)!;
                progress?.Invoke((start + ((double)generation / generations)) / Starts, best.Cost);
            }
        }

        return With(best.Genes);
    }

    /// <summary>Toward one of the better quarter, which is quicker than at random and less greedy than toward the best.</summary>
    private static void Breed(Member[] members, Random random, Func<double[], Member> judge)
    {
        Member[] better = [.. members.OrderBy(member => member.Cost).Take(Population / 4)];
        for (int i = 0; i < Population; i++)
        {
            double[] leader = better[random.Next(better.Length)].Genes,
                first = members[random.Next(Population)].Genes,
                second = members[random.Next(Population)].Genes;
            double stride = 0.5 + (0.5 * random.NextDouble());
            Member child = judge([
                .. members[i]
                    .Genes.Select(
                        (gene, k) =>
                            random.NextDouble() < Crossover
                                ? gene + (stride * (leader[k] - gene + first[k] - second[k]))
                                : gene
                    ),
            ]);
            members[i] = child.Cost <= members[i].Cost ? child : members[i];
        }
    }

    private ShaftModel With(double[] diameters) =>
        _start with
        {
            Sections = [.. _start.Sections.Zip(diameters, (section, diameter) => section with { Diameter = diameter })],
        };

    /// <summary>Within the bounds; with what it has above the least diameter cut down to the volume; and rounded down to a micrometre.</summary>
    private double[] Allowed(double[] genes)
    {
        double[] extra = [.. genes.Select(gene => Math.Pow(Math.Clamp(gene, _least, _most), 2) - (_least * _least))];
        double added = _start.Sections.Zip(extra, (section, square) => Math.PI / 4 * section.Length * square).Sum();
        double room =
                _mostVolume
                - _start.Sections.Sum(section => section.Length * (section with { Diameter = _least }).Area),
            share = added > room ? Math.Max(0, room) / added : 1;
        return
        [
            .. extra.Select(square =>
                Math.Max(_least, Math.Floor((1e6 * Math.Sqrt((_least * _least) + (share * square))) + 1e-9) / 1e6)
            ),
        ];
    }

    private sealed record Member(double[] Genes, double Cost);
}
