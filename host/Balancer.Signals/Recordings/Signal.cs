namespace Balancer.Signals;

/// <summary>One column of a recording.</summary>
public sealed record Signal(string Name, double[] Values)
{
    internal Signal Map(Func<double[], double[]> change) => this with { Values = change(Values) };
}
