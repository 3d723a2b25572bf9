using Balancer.Files;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The fields for all that is on the rotor, shown and read: a row for each weight, and spare ones.</summary>
internal static class WeightFields
{
    private const int SpareRows = 2;

    /// <param name="job">The job.</param>
    /// <param name="weights">What the rows start with.</param>
    /// <param name="awaited">A trial whose mass is still to be typed.</param>
    public static Markup Show(Job job, IReadOnlyList<Weight> weights, NextRun? awaited = null) =>
        Each(job.Planes.Index(), each =>
        {
            var (index, plane) = each;
            Weight[] here = [.. weights.Where(weight => weight.Plane == plane.Name)];
            double spareAngle = awaited?.Plane == plane.Name ? awaited.Angle : plane.NearestPlace(0);
            double? spareRadius = awaited?.Plane == plane.Name ? plane.TrialRadiusMm : null;
            return H(
                $"""
                <fieldset><legend>{plane.Name}</legend>{Hidden(
                    Invariant($"rows{index}"),
                    Invariant($"{here.Length + SpareRows}")
                )}
                {Each(Enumerable.Range(0, here.Length + SpareRows), row =>
                    Row(job, plane, Invariant($"{index}_{row}"), here.ElementAtOrDefault(row), spareAngle, spareRadius)
                )}
                </fieldset>
                """
            );
        });

    public static IReadOnlyList<Weight> Read(PageRequest visit, Job job) =>
        [
            .. from plane in job.Planes.Index()
            from row in Enumerable.Range(
                0,
                TypedText.Whole(visit[Invariant($"rows{plane.Index}")], 0, JobRules.MostWeightsInARun + SpareRows)
            )
            let id = Invariant($"{plane.Index}_{row}")
            let mass = visit.Optional($"mass{id}", plane.Item.Name, TypedText.Number) ?? 0
            where mass != 0
            select new Weight(
                plane.Item.Name,
                mass,
                visit.Read($"place{id}", plane.Item.Name, text => TypedText.Number(text.TrimEnd('°')))
            )
            {
                RadiusMm = visit.Optional($"radius{id}", plane.Item.Name, TypedText.Number),
            },
        ];

    /// <summary>A list of the holes, or a field for any angle.</summary>
    public static Markup Place(Plane plane, string name, double angle) =>
        plane.HoleAt(angle) is { } hole
            ? Select(
                plane.HasBlades ? Say($"Blade") : Say($"Hole"),
                name,
                plane.Holes.Select((each, i) => (Invariant($"{each:R}"), Say($"{i + 1} ({Degrees(each)})"))),
                Invariant($"{plane.Holes[hole - 1]:R}")
            )
            : Field(Say($"Angle in °"), name, Exact(angle));

    public static Phrase MassLabel(Job job) => job.MassUnit is { } unit ? Say($"Mass in {unit}") : Say($"Mass");

    private static Markup Row(
        Job job,
        Plane plane,
        string id,
        Weight? weight,
        double spareAngle,
        double? spareRadius
    ) =>
        H(
            $"""
            <div class="pair">{Field(
                MassLabel(job),
                $"mass{id}",
                weight is null ? null : Exact(weight.Mass),
                isNumber: !plane.Removes
            )}{Place(plane, $"place{id}", weight?.Angle ?? spareAngle)}
            {(
                (weight is null ? spareRadius : weight.RadiusMm) is { } radius
                    ? Field(Say($"Radius in mm"), $"radius{id}", Exact(radius))
                    : default
            )}</div>
            """
        );
}
