using Balancer.Bench;
using Balancer.Workflow;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Figures;

/// <summary>
/// Five runs on the bench's rigid rotor, made non-linear: each support's stiffness changes by 10 %, in a random direction,
/// between rest and the vibration as found. Each component of each reading has 2 % of noise.
/// </summary>
internal static class LearningStudy
{
    public const int Seeds = 1000;

    private const double NonLinearity = 0.1,
        Noise = 0.02;

    /// <summary>
    /// For each seed, the true worst vibration in the fifth run as a share of the first: ours, and the textbook's.
    /// </summary>
    public static (double Ours, double Textbook)[] Run(int seeds = Seeds) =>
        Tables.OverSeeds(seeds, seed => (Guided(new Rig(seed)), Textbook(new Rig(seed))));

    public static void Print()
    {
        var left = Run();
        static FormattableString Row(string name, double[] shares) =>
            $"{name} | {100.0 * shares.Count(share => share <= 0.1) / shares.Length:0.0} % | {100 * shares.Quantile(0.5):0.0} % | {100 * shares.Quantile(0.95):0.0} % | {100 * shares.Max():0.0} %";
        Tables.Print(
            $"{Seeds} non-linear rigs, by the fifth run",
            "method | down to a tenth | median left | 95th percentile | worst",
            [
                Row("Every run refits the coefficients", [.. left.Select(each => each.Ours)]),
                Row("Textbook: the trials' coefficients throughout", [.. left.Select(each => each.Textbook)]),
            ]
        );
    }

    private static double Guided(Rig rig)
    {
        var guide = new GuidedJob(rig.SetUp, _ => { });
        while (guide.Job.Runs.Count < 5)
        {
            Step step = guide.Next();
            switch (step.Alternative?.Step as CorrectStep ?? step)
            {
                case MeasureStep measure:
                    guide.Record(
                        measure,
                        new Run([
                            .. rig.Read(guide.Job.Totals(guide.Job.OnRotor).Select(total => total.Value).ToArray())
                                .Select(vector => default(Conventions).ToReading(new VibrationVector(vector))),
                        ])
                    );
                    break;
                case TrialStep trial:
                    guide.Fit(trial, trial.Proposed);
                    break;
                case CorrectStep correct:
                    guide.Fit(correct, correct.Target);
                    break;
            }
        }

        return rig.ShareLeft(guide.Job.Totals(guide.Job.OnRotor).Select(total => total.Value).ToArray());
    }

    /// <summary>
    /// The same trials and the same noise, with the check run's reading trimmed through the first coefficients.
    /// </summary>
    private static double Textbook(Rig rig)
    {
        double trial = TrialMass.Propose(rig.SetUp, rig.SetUp.Planes[0])!.Value;
        Vector<Complex> Read(params Complex[] weights) => Vector<Complex>.Build.DenseOfArray(rig.Read(weights));

        Vector<Complex> asFound = Read(0, 0);
        var influence = Matrix<Complex>.Build.DenseOfColumnVectors(
            (Read(trial, 0) - asFound) / trial,
            (Read(0, trial) - asFound) / trial
        );
        Vector<Complex> correction = -influence.Solve(asFound);
        return rig.ShareLeft((correction - influence.Solve(Read(correction.ToArray()))).ToArray());
    }

    private sealed class Rig
    {
        private readonly RigidRotorRig _rotor;
        private readonly Random _random;
        private readonly Complex[] _bends;
        private readonly double _scale;

        public Rig(int seed)
        {
            (_rotor, _random) = (new RigidRotorRig(seed), RandomDraws.For(seed, purpose: 12));
            _bends = [_random.NextVector(NonLinearity, NonLinearity), _random.NextVector(NonLinearity, NonLinearity)];
            _scale = Respond([0, 0], [1, 1]).Max(vibration => vibration.Magnitude);
        }

        public Job SetUp => _rotor.Description;

        public Complex[] Read(Complex[] weights) =>
            [
                .. True(weights)
                    .Select(vibration =>
                        vibration * (1 + (Noise * new Complex(_random.NextGaussian(), _random.NextGaussian())))
                    ),
            ];

        public double ShareLeft(Complex[] weights) =>
            True(weights).Max(left => left.Magnitude) / True([0, 0]).Max(first => first.Magnitude);

        private Complex[] True(Complex[] weights)
        {
            Complex[] vibration = [0, 0];
            for (int pass = 0; pass < 12; pass++)
            {
                vibration = Respond(
                    weights,
                    [.. vibration.Zip(_bends, (each, bend) => 1 + (bend * each.Magnitude / _scale))]
                );
            }

            return vibration;
        }

        private Complex[] Respond(Complex[] weights, Complex[] supports) =>
            [
                .. _rotor
                    .Respond(
                        [.. weights.Select(weight => new WeightVector(weight))],
                        Angles.RadiansPerSecond(SetUp.Rotor.ServiceRpm!.Value),
                        supports
                    )
                    .Select(orders => orders[0].Value),
            ];
    }
}
