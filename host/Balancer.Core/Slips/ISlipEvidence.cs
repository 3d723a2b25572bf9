namespace Balancer.Core;

/// <summary>What a job's runs say for or against a slip.</summary>
internal interface ISlipEvidence
{
    /// <summary>
    /// Whether spare runs disagree by more than a steady machine's would. If not, most slips need no test.
    /// </summary>
    bool IsSurprising { get; }

    /// <summary>How many slips there is time to weigh.</summary>
    int MostSlips { get; }

    /// <summary>The logarithm of how much likelier the readings are with the slip than without.</summary>
    double LogFactor(Slip slip);

    /// <summary>That one reading is wrong, for each of them, with the odds after weighing.</summary>
    IEnumerable<Slip> WeighReadings();
}
