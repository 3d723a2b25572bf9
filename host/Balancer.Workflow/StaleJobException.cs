namespace Balancer.Workflow;

/// <summary>The job was changed after the operator was shown the step that this change answers.</summary>
public sealed class StaleJobException() : Exception(Reason.English)
{
    public static Phrase Reason =>
        Say(
            $"""
            This job has changed in another tab or on another device, so nothing was done. Reload the page to see where
            it stands.
            """
        );
}
