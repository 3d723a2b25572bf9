using Balancer.Instrument;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The offer of a reading at standstill, and then what it showed.</summary>
internal static class StandstillPanel
{
    public static Markup Of(JobRequest open)
    {
        if (!open.View.Allows(StepAction.MeasureAtStandstill))
        {
            return Markup.Empty;
        }

        TaskResult result = open.RequiredLive.ResultOf(LiveTask.Standstill);
        return result.Standstill is { } standstill ? Shown(standstill, open.Job) : Offer(open, result);
    }

    private static Markup Offer(JobRequest open, TaskResult last)
    {
        Markup failure = ProgressPanel.Failure(last);
        Markup how = H($"<p>{Say($"To see how much is hum: stop the machine, and leave the sensors on.")}</p>");
        Markup button = Forms.Actions(Button(Say($"Take a reading at standstill")));
        return open.Form("/standstill", Concat(failure, how, button));
    }

    private static Markup Shown(Standstill standstill, Job job)
    {
        Markup table = Table(
            StandstillTable.Caption,
            StandstillTable.Headings,
            StandstillTable.Rows(standstill, job.VibrationUnit)
        );
        Markup warnings = Warnings(standstill.Warnings);
        return H($"""<section class="card"><p>{StandstillTable.Caption}</p>{table}{warnings}</section>""");
    }
}
