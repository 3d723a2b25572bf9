using Balancer.Signals;

namespace Balancer.Workflow;

/// <summary>Tells the failures that a user can mend from faults in the program.</summary>
public static class Refusal
{
    /// <summary>What to tell the user; null for a fault in the program.</summary>
    public static Phrase? Reason(Exception problem) =>
        problem switch
        {
            BadInputException badInput => badInput.Phrase,
            NoSignalException noSignal => noSignal.Phrase,
            StaleJobException => StaleJobException.Reason,
            _ => null,
        };
}
