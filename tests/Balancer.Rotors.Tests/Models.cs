using Balancer.Files;

namespace Balancer.Rotors.Tests;

internal static class Models
{
    public static readonly ShaftModel Lalanne = ModelFile.Read(Repository.PathOf("examples/three-discs.toml"));

    /// <summary>Model M1 of J. V. Ferreira, Balanceamento de Rotores Flexiveis (Unicamp, 1989).</summary>
    public static readonly ShaftModel Ferreira = Pinned(
        new Section(0.54, 0.0125, 0, 8),
        new Material(2.067e11, 7800, 0.3)
    ) with
    {
        ModalDamping = 0.05,
        Discs = [.. Quarters.Select(at => new Disc(at, 1.929, 2.713e-3, 5.426e-3))],
        Unbalances = [.. Quarters.Select((at, i) => new Unbalance(at, Angles.Polar(1125e-6, -120 * i)))],
        Probes = [.. Quarters.Select((at, i) => new Probe($"p{3 + (2 * i)}", at, 0))],
        Planes = [.. Quarters.Select((at, i) => new PlacedPlane(at, new Plane($"d{3 + (2 * i)}") { RadiusMm = 75 }))],
    };

    private static double[] Quarters => [0.135, 0.27, 0.405];

    public static Bearing Stiff(double at, double tilt = 0) => new(at, new TwoByTwo(1e12, 0, 0, 1e12), default, tilt);

    public static ShaftModel Pinned(Section shaft, Material material) =>
        new(material, [shaft])
        {
            IsTimoshenko = false,
            IsGyroscopic = false,
            Bearings = [Stiff(0), Stiff(shaft.Length)],
        };

    /// <summary>A job with a run as found, and one for each plane with a trial of this many grams at 0.</summary>
    public static Job TrialJob(ShaftModel model, Response response, double rpm, double grams)
    {
        Run RunWith(params PlacedPlane[] trials)
        {
            var added = trials.Select(trial => new Unbalance(trial.At, grams * trial.KgMPerGram));
            var readings = response.At(rpm, added).Select(metres => default(Conventions).ToReading(1e6 * metres));
            Weight[] weights = [.. trials.Select(trial => new Weight(trial.Plane.Name, grams, 0))];
            return new Run([.. readings]) { Weights = weights };
        }

        Run[] runs = [RunWith(), .. model.Planes.Select(plane => RunWith(plane))];
        return Planning.Description(model) with { Runs = runs };
    }

    public static double[] Omegas(ShaftModel model, double rpm, int count) =>
        [.. ModeShape.Lowest(new Structure(model), rpm, count).Select(each => each.Mode.Omega)];

    public static void AllNear(IEnumerable<double> expected, IEnumerable<double> actual, double share) =>
        Assert.Equal(expected, actual, (wanted, found) => Math.Abs(found - wanted) <= share * Math.Abs(wanted));
}
