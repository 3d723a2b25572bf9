using Balancer.Files;
using Balancer.Signals;

namespace Balancer.Workflow;

/// <summary>Tells the failures that a user can mend from faults in the program.</summary>
public static class Failures
{
    /// <summary>What to tell the user; null for a fault in the program.</summary>
    public static Phrase? Refusal(Exception problem) =>
        problem switch
        {
            BadInputException badInput => badInput.Phrase,
            NoSignalException noSignal => noSignal.Phrase,
            StaleJobException => StaleJobException.Reason,
            _ => null,
        };

    /// <summary>
    /// What to tell the user of any failure. A fault in the program is logged, with what it was doing.
    /// </summary>
    public static Phrase Explain(Exception problem, FaultLog log, string doing)
    {
        if (Refusal(problem) is { } refusal)
        {
            return refusal;
        }

        string kind = problem.GetType().Name;
        Phrase fault = Say(
            $"This is a fault in balancer; your saved runs are safe. Please report it. {kind}: {problem.Message}"
        );
        return Joined(" ", [fault, log.Record(problem, doing)]);
    }
}
