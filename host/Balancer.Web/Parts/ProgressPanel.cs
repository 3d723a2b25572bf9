using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>A recording or a reading at standstill, while it is being taken.</summary>
internal static class ProgressPanel
{
    /// <summary>Null if neither is. A run has the live panel instead.</summary>
    public static Markup? Of(JobRequest open)
    {
        if (Working(open) is not { } state)
        {
            return null;
        }

        Markup cancel = open.Form(
            "/cancel",
            Concat(Hidden("back", open.Request.Here), Forms.Actions(Button(Say($"Cancel"))))
        );
        return H($"""<div data-poll="{open.Request.To("/progress")}">{Bar(state)}</div>{cancel}""");
    }

    public static Reply Poll(JobRequest open) => Working(open) is { } state ? Reply.Of(Bar(state)) : Reply.Stale;

    /// <summary>Why the last task came to nothing, if it did.</summary>
    public static Markup Failure(TaskResult? result) =>
        result?.Failure is { } failure ? H($"""<div role="alert">{Note(Tone.Danger, failure)}</div>""") : Markup.Empty;

    private static LiveState? Working(JobRequest open)
    {
        LiveState? state = open.Live?.State;
        return state?.Task is LiveTask.Recording or LiveTask.Standstill ? state : null;
    }

    private static Markup Bar(LiveState state)
    {
        Phrase doing =
            state.Task == LiveTask.Recording ? Say($"Recording, burst {state.Burst}.") : Say($"Reading at standstill.");
        return H(
            $"""
            <div class="card speed"><label><span>{doing}</span>
            <progress max="100" value="{state.Percent}"></progress></label></div>
            """
        );
    }
}
