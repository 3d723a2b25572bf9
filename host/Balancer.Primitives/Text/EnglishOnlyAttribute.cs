namespace Balancer.Primitives;

/// <summary>
/// Marks a type whose phrases reach only the terminal, so that the screen's catalogues leave them out.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
public sealed class EnglishOnlyAttribute : Attribute;
