using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The question about a suspected slip, with a button for each answer.</summary>
internal static class SlipPanel
{
    public const string Answer = "what";
    public const string Yes = "yes";
    public const string No = "no";
    public const string Retyped = "reading";

    public static Markup Of(JobRequest open)
    {
        Markup no = Button(Say($"No: the job is right"), name: Answer, value: No);
        Markup unsure = Link(open.Request.To("?unsure=1"), Say($"I cannot tell: go on"));
        Markup otherAnswers = open.Form("/slip", Actions(no, unsure));
        return Lines(Note(Tone.Warning, open.View.Instruction!), WaysToMend(open), otherAnswers);
    }

    public static Markup ReverseForm(JobRequest open)
    {
        Markup request = H($"<p>{Say($"Say which was wrong, and the drawings come back.")}</p>");
        string style = open.View.Advises(StepAction.ReverseSense) ? "primary" : "";
        Markup angles = Button(Say($"My numbers go the other way round"), style, Answer, "angles");
        Markup phase = Button(Say($"My meter's phase is the other kind"), name: Answer, value: "phase");
        return open.Form("/reverse", Lines(request, Actions(angles, phase)));
    }

    private static Markup WaysToMend(JobRequest open)
    {
        StepView view = open.View;
        if (view.Allows(StepAction.ReverseSense))
        {
            return ReverseForm(open);
        }

        if (view.Allows(StepAction.ConfirmSlip))
        {
            return open.Form("/slip", Actions(Button(Say($"Yes: mend the job"), "primary", Answer, Yes)));
        }

        if (!view.Allows(StepAction.RetypeReading))
        {
            return open.Form("/slip", Actions(Button(Say($"Yes: leave that run out"), "primary", Answer, Yes)));
        }

        Slip slip = view.Suspect!.Slip;
        Markup fields = ReadingFields.ShowOne(open.Job, open.Job.Runs[slip.Run!.Value], slip.Point!.Value);
        Markup save = Button(Say($"Save what the meter showed"), "primary", Answer, Retyped);
        Markup exclude = Button(Say($"It is lost: leave that run out"), name: Answer, value: Yes);
        return open.Form("/slip", Concat(fields, Actions(save, exclude)));
    }
}
