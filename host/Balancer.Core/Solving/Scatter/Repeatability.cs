namespace Balancer.Core;

/// <summary>What a job knows of how well its machine repeats. The figures are as in <see cref="Roughness"/>.</summary>
/// <param name="Scatter">The likely scatter, beyond any that the job states.</param>
/// <param name="Drift">The likely drift.</param>
/// <param name="Placement">The likely error in each weight.</param>
internal sealed record Repeatability(double Scatter, double Drift, double Placement)
{
    /// <summary>The job's own figure, and nothing more.</summary>
    public static Repeatability AsStated { get; } = new(Scatter: 0, Drift: 0, Placement: 0);

    /// <summary>The indices of the rows that follow no linear rotor.</summary>
    public IReadOnlyList<int> ErraticRows { get; init; } = [];

    /// <summary>The root mean square of each figure over the guesses.</summary>
    public static Repeatability Of(IReadOnlyList<Roughness> guesses, IReadOnlyList<double> chances)
    {
        double Typical(Func<Roughness, double> figure) =>
            Math.Sqrt(guesses.Zip(chances, (guess, chance) => chance * Math.Pow(figure(guess), 2)).Sum());

        double scatter = Typical(guess => guess.Scatter);
        return new Repeatability(scatter, Typical(guess => guess.Drift), Typical(guess => guess.Placement));
    }
}
