namespace Balancer.Web;

/// <summary>The marks at one place on a plane, and the angle at which their labels stand.</summary>
internal sealed record WeightStack(WeightMark[] Marks, double LabelAngle)
{
    /// <summary>Labels are kept this many degrees apart, if the rim has room for that.</summary>
    private const double LabelGap = 34;

    /// <summary>Parting two labels can crowd their neighbours, so it goes round the rim this many times.</summary>
    private const int PartingRounds = 40;

    public double Angle => Marks[0].Angle;

    public WeightMark Top => Marks[^1];

    /// <summary>The marks by place, with their labels pushed apart round the rim.</summary>
    public static IEnumerable<WeightStack> Of(WeightMark[] marks)
    {
        var byPlace = marks.GroupBy(mark => Math.Round(mark.Angle, digits: 1)).OrderBy(place => place.Key);
        WeightMark[][] places = [.. byPlace.Select(place => place.ToArray())];
        double[] labelAngles = [.. places.Select(place => place[0].Angle)];
        PushApart(labelAngles);
        return places.Zip(labelAngles, (place, labelAngle) => new WeightStack(place, labelAngle));
    }

    /// <summary>The angles are in rising order.</summary>
    private static void PushApart(double[] angles)
    {
        if (angles.Length < 2)
        {
            return;
        }

        double gap = Math.Min(LabelGap, Angles.FullTurn / angles.Length);
        for (int round = 0; round < PartingRounds; round++)
        {
            for (int first = 0; first < angles.Length; first++)
            {
                int next = (first + 1) % angles.Length;
                double nextAngle = next == 0 ? angles[next] + Angles.FullTurn : angles[next];
                double overlap = Math.Max(0, gap - (nextAngle - angles[first]));
                angles[first] -= overlap / 2;
                angles[next] += overlap / 2;
            }
        }
    }
}
