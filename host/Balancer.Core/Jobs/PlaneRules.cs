using static Balancer.Core.JobRules;

namespace Balancer.Core;

/// <summary>What makes a plane sound.</summary>
internal static class PlaneRules
{
    public const int MostSizes = 32;

    public static void Check(Job job, Plane plane, string key)
    {
        Positive(plane.RadiusMm, $"{key}.radius_mm");
        Require(
            !(plane.RadiusMm < LeastRadiusMm),
            $"{key}.radius_mm",
            $"The radius is {plane.RadiusMm} mm. Give it in millimetres, not metres."
        );
        Positive(plane.TrialRadiusMm, $"{key}.trial_radius_mm");
        Require(
            plane.TrialRadiusMm is null || plane.RadiusMm is not null,
            $"{key}.trial_radius_mm",
            $"With a radius for the trials, the plane needs its radius_mm too."
        );
        Positive(plane.MaxMass, $"{key}.max_mass");
        Require(plane.MaxPieces is null or > 0, $"{key}.max_pieces", $"max_pieces must be 1 or more.");
        CheckHoles(plane, key);
        CheckStock(plane, $"{key}.stock");
        if (plane.Drill is { } drill)
        {
            Require(plane.Removes, $"{key}.drill_mm", $"A drill is for a plane with remove = true.");
            Require(
                MassUnits.Grams(job.MassUnit) is not null,
                "mass_unit",
                $"A depth cannot be worked out from {Quoted(job.MassUnit ?? "")}. Use g, mg, kg, oz or lb."
            );
            Positive(drill.DiameterMm, $"{key}.drill_mm");
            Positive(drill.DensityGCm3, $"{key}.material");
            Positive(drill.MaxDepthMm, $"{key}.max_depth_mm");
        }
    }

    private static void CheckHoles(Plane plane, string key)
    {
        string holes = plane.HasBlades ? $"{key}.blades" : $"{key}.holes";
        Require(
            plane.Holes.Count <= MostHoles,
            holes,
            $"The plane has {plane.Holes.Count} holes; the limit is {MostHoles}."
        );
        for (int i = 0; i < plane.Holes.Count; i++)
        {
            Require(double.IsFinite(plane.Holes[i]), holes, $"Hole {i + 1} has no finite angle.");
            int? first = plane.HoleAt(plane.Holes[i]);
            Require(first == i + 1, holes, $"Holes {first} and {i + 1} are at the same angle.");
        }

        Require(
            plane.Blocked.Count <= MostHoles && plane.Blocked.All(hole => hole >= 1 && hole <= plane.Holes.Count),
            $"{key}.blocked",
            $"blocked lists holes by their numbers, and the plane has {plane.Holes.Count}."
        );
        Require(
            plane.Holes.Count == 0 || plane.OpenHoles().Any(),
            $"{key}.blocked",
            $"Every hole is blocked, so no weight can be fitted."
        );
    }

    private static void CheckStock(Plane plane, string key)
    {
        Require(
            plane.Stock.Count <= MostSizes,
            key,
            $"The stock has {plane.Stock.Count} sizes; the limit is {MostSizes}."
        );
        Require(
            plane.Stock.Count == 0 || plane.Holes.Count > 0,
            key,
            $"Stock goes in holes, so the plane needs its holes or blades."
        );
        Require(
            plane.Stock.Count == 0 || !plane.Removes,
            key,
            $"A plane from which material is removed has no use for stock."
        );
        Require(
            plane.Stock.DistinctBy(item => item.Mass).Count() == plane.Stock.Count,
            key,
            $"A mass is in the stock twice. To say how many there are, write {{ mass = 20, count = 2 }}."
        );
        foreach (StockItem item in plane.Stock)
        {
            Positive(item.Mass, key);
            Require(item.Count is null or >= 0, key, $"A count must be 0 or more.");
        }
    }
}
