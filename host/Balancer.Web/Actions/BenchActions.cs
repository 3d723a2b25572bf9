using Balancer.Bench;
using Balancer.Files;

namespace Balancer.Web;

/// <summary>The operator's hands on a virtual rig. They never touch the job.</summary>
internal sealed class BenchActions(Workshop shop)
{
    private const double FastestRpm = 12000;

    public static VirtualBench BenchOf(JobRequest open) =>
        open.Bench ?? throw new BadInputException(Say($"This job is not on the virtual bench."));

    public Reply Handle(PageRequest visit)
    {
        JobRequest open = shop.Open(visit);
        VirtualBench bench = BenchOf(open);
        bench.CheckSuits(open.Job);
        open.Instrument!.Interrupt(() =>
        {
            if (visit.Has("stop"))
            {
                bench.Machine.Stop();
            }
            else if (visit.Has("start"))
            {
                bench.Machine.Start(Math.Min(FastestRpm, visit.Read("rpm", Say($"Speed in rpm"), TypedText.Rpm)));
            }
            else
            {
                bench.Fit(open.Job, Changed(visit, open.Job, bench.Weights(open.Job)));
            }
        });
        return Reply.GoTo(visit.To("/bench"));
    }

    private static IEnumerable<Weight> Changed(PageRequest visit, Job job, IReadOnlyList<Weight> weights)
    {
        if (visit.Has("off"))
        {
            int off = visit.Index("off", weights.Count);
            return weights.Where((_, i) => i != off);
        }

        Plane plane = job.Planes[visit.Index("plane", job.Planes.Count)];
        return
        [
            .. weights,
            new Weight(
                plane.Name,
                visit.Read("mass", Say($"Mass"), TypedText.PositiveNumber),
                visit.Read("place", Say($"Angle"), TypedText.Number)
            ),
        ];
    }
}
