namespace Balancer.Web;

/// <summary>A weight as the drawing of its plane shows it.</summary>
/// <param name="Angle">As the job counts.</param>
/// <param name="Style">Its class in plots.css.</param>
/// <param name="Sign">What is written on the weight itself.</param>
/// <param name="Label">What is written beside the rim.</param>
internal sealed record WeightMark(double Angle, string Style, string Sign, Phrase Label)
{
    private const string Add = "+";
    private const string Remove = "−";
    private const string Drill = "⌀";
    private const string Unknown = "?";

    /// <summary>Those of one plane, in the order in which they lie on one another.</summary>
    public static WeightMark[] Of(Job job, Plane plane, WeightChange change, Weight? hidden)
    {
        bool IsHere(Weight weight) => weight.Plane == plane.Name;
        Phrase Mass(Weight weight) => Figure(Math.Abs(weight.Mass), job.MassUnit);
        WeightMark Mark(Weight weight, string style, string sign) =>
            new(weight.Angle, style, sign, sign + Mass(weight));

        List<WeightMark> marks = [];
        foreach (Weight weight in change.Keep.Where(IsHere))
        {
            marks.Add(Mark(weight, "stays", IsDrilled(weight) ? Drill : ""));
        }

        foreach (Weight weight in change.TakeOff.Where(IsHere))
        {
            marks.Add(Mark(weight, "off", IsDrilled(weight) ? Add : Remove));
        }

        foreach (Weight weight in change.PutOn.Where(IsHere))
        {
            marks.Add(Mark(weight, "on", IsDrilled(weight) ? Drill : Add));
        }

        if (hidden is not null && IsHere(hidden))
        {
            marks.Add(new WeightMark(hidden.Angle, "hidden", Unknown, " " + Mass(hidden)));
        }

        return [.. marks];
    }

    private static bool IsDrilled(Weight weight) => weight.Mass < 0;
}
