using Balancer.Bench;
using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The virtual rig, with the controls that an operator's hands would have.</summary>
internal static class BenchPage
{
    private const string Tab = "/bench";

    public static Markup Of(JobRequest open)
    {
        VirtualBench bench = BenchActions.BenchOf(open);
        Machine machine = bench.Machine;
        bool reveals = open.Request.Has("reveal");
        Markup planes = Each(Enumerable.Range(0, open.Job.Planes.Count), plane => Plane(open, bench, plane, reveals));
        Markup reveal = Actions(Link(open.Request.To("/bench?reveal=1"), Say($"Reveal the hidden unbalance")));
        Markup content = H(
            $"""
            <section class="card">{RigPicture.Of(open.Job, machine.IsRunning)}
            {State(machine)}
            {SpeedForm(open, machine)}</section>
            <div class="planes">{planes}</div>
            {If(!reveals, reveal)}
            """
        );
        return Frame.Page(open, Tab, Say($"The virtual bench"), content);
    }

    private static Markup State(Machine machine) =>
        machine.IsRunning
            ? Note(Tone.Warning, Say($"Running at about {machine.SetRpm:0} rpm. Stop it before you touch the weights."))
            : Note(Tone.Good, Say($"Stopped. Weights can go on and come off."));

    private static Markup SpeedForm(JobRequest open, Machine machine)
    {
        Markup speed = Field(Say($"Speed in rpm"), "rpm", Say($"{machine.SetRpm:0}"));
        Markup buttons = machine.IsRunning
            ? Actions(Button(Say($"Change the speed"), name: "start"), Button(Say($"Stop"), "primary", "stop"))
            : Actions(Button(Say($"Start"), "primary", "start"));
        return open.Form(Tab, Lines(speed, buttons));
    }

    private static Markup Plane(JobRequest open, VirtualBench bench, int index, bool reveals)
    {
        Job job = open.Job;
        Plane plane = job.Planes[index];
        IReadOnlyList<Weight> weights = bench.Weights(job);
        Weight hidden = bench.AsInJob(job, index, bench.Machine.Rig.Unbalance[index]);
        Weight left = bench.AsInJob(job, index, bench.Machine.TrueUnbalance[index]);
        Phrase truth = Say(
            $"""
            Hidden: {Figure(hidden.Mass, job.MassUnit)} at {Degrees(hidden.Angle)}. With the weights that are on,
            {Figure(left.Mass, job.MassUnit)} is left.
            """
        );
        Turning turns = plane.Turns ?? Turning.Clockwise;
        Markup drawing = PlaneDrawing.Of(job, plane, turns, new WeightChange([], weights, []), reveals ? hidden : null);
        return H(
            $"""
            <section class="card plane"><h2>{plane.Name}</h2>
            {If(reveals, H($"""<p class="expect">{truth}</p>"""))}
            {drawing}
            {If(!bench.Machine.IsRunning, Lines(PutOnForm(open, index), TakeOffForm(open, plane, weights)))}</section>
            """
        );
    }

    private static Markup PutOnForm(JobRequest open, int index)
    {
        Plane plane = open.Job.Planes[index];
        Markup mass = Field(WeightFields.MassLabel(open.Job), "mass");
        Markup place = WeightFields.Place(plane, "place", plane.NearestPlace(0));
        Markup fields = Concat(Hidden("plane", Invariant($"{index}")), Pair(mass, place));
        return open.Form(Tab, Lines(fields, Actions(Button(Say($"Put it on")))));
    }

    private static Markup TakeOffForm(JobRequest open, Plane plane, IReadOnlyList<Weight> weights)
    {
        Markup TakeOff(int index) =>
            Button(
                Say($"Take off {Instructions.Bare(open.Job, weights[index])}"),
                name: "off",
                value: Invariant($"{index}")
            );

        var onPlane = Enumerable.Range(0, weights.Count).Where(index => weights[index].Plane == plane.Name);
        return open.Form(Tab, Actions(Each(onPlane, TakeOff)));
    }
}
