using Balancer.Files;

namespace Balancer.Web;

/// <summary>Changes to a run that has been recorded.</summary>
internal sealed class RunActions(Workshop shop)
{
    public static int RunOf(PageRequest visit, Job job) => TypedText.Whole(visit["run"], 1, job.Runs.Count) - 1;

    public Reply Edit(PageRequest visit) =>
        Change(visit, "/runs", (guide, run) =>
            guide.Replace(
                run,
                ReadingFields.Read(visit, guide.Job, guide.Job.Runs[run]) with
                {
                    Weights = WeightFields.Read(visit, guide.Job),
                }
            )
        );

    public Reply Exclude(PageRequest visit) =>
        Change(visit, "/runs", (guide, run) =>
            guide.Replace(run, guide.Job.Runs[run] with { Excluded = !guide.Job.Runs[run].Excluded })
        );

    public Reply Redo(PageRequest visit) => Change(visit, "", (guide, run) => guide.Redo(run));

    private Reply Change(PageRequest visit, string then, Action<GuidedJob, int> change)
    {
        shop.Change(visit, (open, guide) => change(guide, RunOf(visit, open.Job)));
        return Reply.GoTo(visit.To(then));
    }
}
