using Balancer.Signals;
using MathNet.Numerics.LinearAlgebra;
using static Balancer.Rotors.ModeSet;

namespace Balancer.Rotors;

/// <summary>How the readings are shared out among the modes (J. V. Ferreira 1989).</summary>
public enum ModalMethod
{
    /// <summary>By the pseudo-inverse of the shapes, which filters the other modes out.</summary>
    HHat,

    /// <summary>By each shape alone: one probe will do, near a critical speed that stands apart.</summary>
    H,
}

/// <summary>Weights from one coast-down and the mode shapes, with no trial run.</summary>
/// <param name="Shapes">What was known beforehand.</param>
/// <param name="Fits">One for each mode that is balanced.</param>
/// <param name="Samples">What each was fitted to.</param>
/// <param name="Solution">Of a job whose points are the modes.</param>
[EnglishOnly]
public sealed record ModalBalance(ModeSet Shapes, ModeFit[] Fits, ModalSample[][] Samples, Solution Solution)
{
    private const int FewestSpeeds = 4;

    /// <summary>The numbers of the modes at which the probes show a peak that is not of that mode's shape, or that no resonance fits.</summary>
    public IReadOnlyList<int> Strangers { get; init; } = [];

    public bool IsDoubtful => Fits.Any(fit => fit.IsPoor) || Strangers.Count > 0;

    public IEnumerable<Warning> Warnings =>
        [
            .. Strangers.Select(mode => new Warning(
                "poor-modal-fit",
                Say(
                    $"The peak near mode {mode} is not what that mode would give. Look for a dead, swapped or inverted probe, a phase that is a lead, or a wrong shape."
                )
            )),
            .. Fits.Index()
                .Where(each => each.Item.IsAssumed && !Strangers.Contains(each.Index + 1))
                .Select(each => new Warning(
                    "quiet-mode",
                    Say(
                        $"Mode {each.Index + 1} shows no peak near {60 * each.Item.Hertz:0} rpm. Either it is balanced already, or the model is wrong about where it is."
                    )
                )),
            .. Fits.Index()
                .Where(each => each.Item.IsPoor)
                .Select(each => new Warning(
                    "poor-modal-fit",
                    Say(
                        $"One resonance explains mode {each.Index + 1} only to {100 * each.Item.Misfit:0} %. Check the shapes, the probes' order, and that phase is a lag, before you fit anything."
                    )
                )),
            .. Fits.Zip(Shapes.Modes)
                .Index()
                .Where(each => Math.Abs(Math.Log(each.Item.First.Hertz / each.Item.Second.Hertz)) > 0.1)
                .Select(each => new Warning(
                    "model-mismatch",
                    Say(
                        $"Mode {each.Index + 1} is at {Figure(each.Item.First.Hertz, "Hz")}, and was expected at {Figure(each.Item.Second.Hertz, "Hz")}. Its shape may be as far out."
                    )
                )),
            .. Solution.Warnings,
        ];

    /// <summary>The sweep's channels are the probes, in order and in micrometres zero-to-peak.</summary>
    public static ModalBalance Of(Sweep sweep, ModeSet shapes, int count, ModalMethod method)
    {
        Refuse(count > shapes.Modes.Count, $"Only {shapes.Modes.Count} mode(s) are known, and {count} were asked for.");
        Refuse(
            count > shapes.Planes.Count,
            $"Too few planes: {count} mode(s) need as many, and there are {shapes.Planes.Count}."
        );
        Refuse(
            method == ModalMethod.HHat && count > shapes.Probes.Count,
            $"Too few probes: method H-hat needs one for each of the {count} modes, and there are {shapes.Probes.Count}. Method H can do with fewer, for critical speeds that are far apart."
        );
        double[] seen = Apart(shapes.Modes, mode => mode.AtProbes),
            reached = Apart(shapes.Modes, mode => mode.AtPlanes);
        for (int i = 0; i < count; i++)
        {
            Refuse(
                Length(shapes.Modes[i].AtProbes) < Node * shapes.Modes[i].Largest,
                $"The probes are at the nodes of mode {i + 1}, so they cannot see it. Move one."
            );
            Refuse(
                method == ModalMethod.HHat && seen[i] < Node,
                $"At these probes mode {i + 1} looks like the modes below it, so they cannot be told apart. Move one."
            );
            Refuse(
                reached[i] < Node,
                $"These planes cannot act on mode {i + 1} alone: they are at its nodes, or it looks there like the modes below it."
            );
        }

        // Spare probes filter out higher modes too.
        int filtered = count + seen.Skip(count).TakeWhile(length => length > 3 * Node).Count();
        var atProbes = Matrix<double>.Build.DenseOfColumnArrays(
            shapes.Modes.Take(filtered).Select(mode => mode.AtProbes)
        );
        var sharing =
            method == ModalMethod.HHat
                ? atProbes.PseudoInverse()
                : Matrix<double>.Build.DenseOfRowVectors(
                    atProbes.EnumerateColumns().Select(shape => shape / shape.DotProduct(shape))
                );
        ModalSample[][] samples =
        [
            .. Enumerable.Range(0, count).Select(mode => Share(sweep, shapes, sharing.Row(mode).ToArray())),
        ];
        ModeFit[] fits =
        [
            .. samples.Select(
                (own, mode) =>
                    Identify(own, shapes.Modes[mode], mode + 1, window: method == ModalMethod.HHat ? 0.5 : 0.15)
            ),
        ];
        return new ModalBalance(shapes, fits, samples, Solver.Solve(ModalJob.Of(shapes, fits)))
        {
            Strangers = [.. Enumerable.Range(1, count).Where(mode => IsStranger(sweep, shapes, fits[mode - 1]))],
        };
    }

    /// <summary>What a probe should read with the weights on, in micrometres: its reading, and the weights' effect on the modes that were identified.</summary>
    public Complex Predicted(SweepPoint point, int probe)
    {
        Complex[] grams = [.. Solution.Model!.Job.Totals(Solution.ToFit).Select(total => total.Value)];
        return point.First(probe).Value
            + (
                Angles.Polar(1e6, Shapes.Probes[probe].Direction)
                * Fits.Zip(Shapes.Modes, (fit, mode) =>
                        mode.AtProbes[probe]
                        * fit.Gain(Angles.RadiansPerSecond(point.Rpm))
                        * grams
                            .Select(
                                (weight, plane) =>
                                    weight * 1e-6 * Shapes.Planes[plane].RadiusMm!.Value * mode.AtPlanes[plane]
                            )
                            .Total()
                    )
                    .Total()
            );
    }

    private static void Refuse(bool condition, FormattableString reason)
    {
        if (condition)
        {
            throw new BadInputException(Say(reason));
        }
    }

    /// <summary>A reading is unsure by 1 % of the largest at its speed, and by its own radius or a little of the sweep's largest.</summary>
    private static ModalSample[] Share(Sweep sweep, ModeSet shapes, double[] shares)
    {
        double floor =
            0.002 * Math.Max(1e-9, sweep.Points.Max(point => point.Channels.Max(channel => channel.First.Amplitude)));
        return
        [
            .. sweep
                .Points.OrderBy(point => point.Rpm)
                .Select(point => new ModalSample(
                    Angles.RadiansPerSecond(point.Rpm),
                    shares
                        .Select(
                            (share, probe) =>
                                point.First(probe).Value * Angles.Polar(1e-6 * share, -shapes.Probes[probe].Direction)
                        )
                        .Total(),
                    1e-6
                        * Length(shares)
                        * point.Channels.Max(channel =>
                            double.Hypot(
                                0.01 * channel.First.Amplitude,
                                Math.Max(floor, (channel.First.Radius95 ?? 0) / Confidence.RadiusPerSigma)
                            )
                        )
                )),
        ];
    }

    private static ModeFit Identify(ModalSample[] samples, KnownMode known, int number, double window)
    {
        double expected = Math.Tau * known.Hertz,
            slowest = samples[0].Speed,
            fastest = samples[^1].Speed;
        ModeFit? fit =
            samples
                .Where(sample => Math.Abs(sample.Speed - expected) <= 0.4 * expected)
                .DistinctBy(sample => sample.Speed)
                .Count() >= FewestSpeeds
                ? ModeFit.Search(samples, expected, window)
                : null;
        double omega = fit?.Omega ?? expected,
            margin = fit is { IsAssumed: false } ? fit.DampingRatio / 2 : 0.1;
        Refuse(
            fastest < (1 + margin) * omega || slowest > (1 - margin) * omega,
            $"The sweep does not reach through mode {number}, at about {30 / Math.PI * omega:0} rpm: it runs from {30 / Math.PI * slowest:0} to {30 / Math.PI * fastest:0} rpm."
        );
        Refuse(
            fit is null,
            $"The sweep has too few speeds near mode {number}, at about {30 / Math.PI * omega:0} rpm: it needs {FewestSpeeds}."
        );
        return fit!;
    }

    /// <summary>What a peak adds to the readings on either side must be made of the shapes of the modes that lie there.</summary>
    private static bool IsStranger(Sweep sweep, ModeSet shapes, ModeFit fit)
    {
        Complex[] Read(SweepPoint point) =>
            [.. shapes.Probes.Select((probe, i) => point.First(i).Value * Angles.Polar(1, -probe.Direction))];
        Complex[] Near(double rpm) => Read(sweep.Points.MinBy(point => Math.Abs(point.Rpm - rpm))!);
        static double Power(Complex[] readings) => Mode.Inner(readings, readings).Real;

        SweepPoint? top = sweep
            .Points.Where(point => Math.Abs(point.Rpm - (60 * fit.Hertz)) < 9 * fit.Hertz)
            .MaxBy(point => Power(Read(point)));
        if (
            top is null
            || Power(Read(top)) < 4 * Math.Max(Power(Near(0.75 * top.Rpm)), Power(Near(1.25 * top.Rpm)))
            || top.Channels.All(channel => channel.First.Amplitude < 3 * channel.First.Radius95)
        )
        {
            return false;
        }

        Complex[] added =
        [
            .. Read(top)
                .Zip(Near(0.75 * top.Rpm), Near(1.25 * top.Rpm))
                .Select(each => each.First - ((each.Second + each.Third) / 2)),
        ];
        double[][] there =
        [
            .. shapes
                .Modes.Where(mode => Math.Abs(Math.Log(mode.Hertz / fit.Hertz)) < 0.36)
                .Select(mode => mode.AtProbes),
        ];
        double Unexplained(Func<Complex, double> part) =>
            Math.Pow(NewLengths([.. there, [.. added.Select(part)]])[^1], 2);
        bool isLarge =
            Power(Read(top))
            > 1e-3 * sweep.Points.Where(point => point.Rpm > top.Rpm / 2).Max(point => Power(Read(point)));
        return isLarge
            && (
                (fit.IsAssumed && there.Length == 1)
                || Unexplained(each => each.Real) + Unexplained(each => each.Imaginary) > 0.15 * Power(added)
            );
    }
}
