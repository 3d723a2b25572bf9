namespace Balancer.Workflow;

/// <summary>The actions that the operator has taken at a step, and that change its view but not the job.</summary>
public readonly record struct StepChoices(bool TakesAlternative, bool Trims, bool GoesOnInDoubt);
