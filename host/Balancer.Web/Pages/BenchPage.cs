using Balancer.Bench;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The virtual rig, with the controls that an operator's hands would have.</summary>
internal static class BenchPage
{
    public static Markup Of(JobRequest open)
    {
        var (job, bench) = (open.Job, BenchActions.BenchOf(open));
        bench.CheckSuits(job);
        bool isRunning = bench.Machine.IsRunning,
            reveals = open.Request.Has("reveal");
        IReadOnlyList<Weight> weights = bench.Weights(job);
        return Frame.Page(
            open,
            "/bench",
            Say($"The virtual bench"),
            H(
                $"""
            <section class="card">{RigPicture.Of(job, isRunning)}
            {Note(isRunning ? Tone.Warning : Tone.Good, isRunning ? Say($"Running at about {bench.Machine.SetRpm:0} rpm. Stop it before you touch the weights.") : Say($"Stopped. Weights can go on and come off."))}
            {open.Form("/bench", H($"""
                {Field(Say($"Speed in rpm"), "rpm", Invariant($"{bench.Machine.SetRpm:0}"))}
                <div class="actions">{(isRunning
                    ? H($"{Button(Say($"Change the speed"), name: "start")}{Button(Say($"Stop"), "primary", "stop")}")
                    : Button(Say($"Start"), "primary", "start"))}</div>
                """))}</section>
            <div class="planes">{Each(job.Planes.Index(), plane => Plane(open, bench, plane.Index, weights, reveals))}</div>
            {If(!reveals, H($"""<div class="actions">{Link(open.Request.To("/bench?reveal=1"), Say($"Reveal the hidden unbalance"))}</div>"""))}
            """
            )
        );
    }

    private static Markup Plane(
        JobRequest open,
        VirtualBench bench,
        int index,
        IReadOnlyList<Weight> weights,
        bool reveals
    )
    {
        var (job, plane) = (open.Job, open.Job.Planes[index]);
        Weight hidden = bench.AsInJob(job, index, bench.Machine.Rig.Unbalance[index]),
            left = bench.AsInJob(job, index, bench.Machine.TrueUnbalance[index]);
        var here = weights.Index().Where(each => each.Item.Plane == plane.Name).ToArray();
        return H(
            $"""
            <section class="card plane"><h2>{plane.Name}</h2>
            {If(reveals, H($"""
                <p class="expect">{Say($"Hidden: {Figure(hidden.Mass, job.MassUnit)} at {Degrees(hidden.Angle)}. With the weights that are on, {Figure(left.Mass, job.MassUnit)} is left.")}</p>
                """))}
            {PlaneDrawing.Of(job, plane, plane.Turns ?? Turning.Clockwise, new WeightChange([], weights, []), reveals ? hidden : null)}
            {If(!bench.Machine.IsRunning, H($"""
                {open.Form("/bench", H($"""
                    {Hidden("plane", Invariant($"{index}"))}<div class="pair">{Field(WeightFields.MassLabel(job), "mass")}{WeightFields.Place(plane, "place", plane.NearestPlace(0))}</div>
                    <div class="actions">{Button(Say($"Put it on"))}</div>
                    """))}
                {open.Form("/bench", H($"""<div class="actions">{Each(here, each => Button(Say($"Take off {Instructions.Bare(job, each.Item)}"), name: "off", value: Invariant($"{each.Index}")))}</div>"""))}
                """))}</section>
            """
        );
    }
}
