namespace Balancer.App;

/// <summary>A solution in plain sentences: first what to do, then the figures behind it.</summary>
internal static class SolutionText
{
    public static void Print(Terminal terminal, Job job, Solution solution)
    {
        terminal.Warnings(solution.Warnings);
        if (solution.Next is { } next)
        {
            terminal.Line(Say($"Another run is needed. {next.Text}"));
            PrintCandidates(terminal, job, solution);
            terminal.Line(Instructions.Counting(job));
        }
        else
        {
            PrintAnswer(terminal, solution);
            terminal.Line();
            PrintFigures(terminal, solution.Model!, solution);
        }

        terminal.Lines(Severity.Of(job) is { } severity ? [severity.Text] : [], "");
    }

    public static void PrintCandidates(Terminal terminal, Job job, Solution solution) =>
        terminal.Lines(
            solution.Candidates.Select(
                (weights, i) =>
                    Say(
                        $"Candidate {i + 1} (do not fit it yet): {Listed(weights.Select(weight => $"{weight.Plane} {Instructions.Vector(job, weight)}"))}"
                    )
            )
        );

    private static void PrintAnswer(Terminal terminal, Solution solution)
    {
        Job job = solution.Model!.Job;
        terminal.Line(solution.Advice!.Text);
        terminal.Line(Say($"The correction, with all trial weights off:"));
        terminal.Lines(Instructions.ByPlane(job, solution.ToFit));
        if (job.OnRotor.Count > 0 && job.Planes.Any(plane => plane.Stock.Count > 0 || plane.Removes))
        {
            terminal.Line(Say($"From what is on the rotor now:"));
            terminal.Lines(Instructions.Changes(job, solution.ToFit));
        }

        terminal.Line(Instructions.Counting(job, solution));
        terminal.Line(Instructions.Expect(job, solution.Model.Predict(solution.ToFit)));
        if (solution.WithoutDependentPlanes is { } fewer)
        {
            terminal.Line(Say($"Without the dependent plane:"));
            terminal.Lines([
                .. Instructions.ByPlane(job, fewer.ToFit),
                Instructions.Expect(job, fewer.Model!.Predict(fewer.ToFit)),
            ]);
        }
    }

    private static void PrintFigures(Terminal terminal, RotorModel model, Solution solution)
    {
        Job job = model.Job;
        bool hasStock = job.Planes.Any(plane => plane.Stock.Count > 0);
        terminal.Table([
            [
                Say($"plane"),
                Say($"ideal"),
                Say($"95 % within"),
                Say($"or add to the last run"),
                hasStock ? Say($"the stock misses by") : "",
            ],
            .. solution
                .Corrections.Zip(solution.Change, job.Totals(solution.ToFit))
                .Select(each =>
                    new Phrase[]
                    {
                        each.Second.Plane,
                        Instructions.Vector(job, each.First.Ideal),
                        Figure(each.First.Radius95, job.MassUnit),
                        Instructions.Vector(job, each.Second),
                        job.PlaneNamed(each.Second.Plane).Stock.Count > 0
                            ? Figure((each.Third - job.Conventions.ToVector(each.First.Ideal)).Magnitude, job.MassUnit)
                            : "",
                    }
                ),
        ]);

        Phrase Vibration(VibrationVector vector) => Instructions.Show(job, job.Conventions.ToReading(vector));
        Phrase Weight(WeightVector vector) => Instructions.Vector(job, job.Conventions.ToWeight("", vector));
        Phrase?[] notes =
        [
            solution.FitIsProvenBest
                ? null
                : Say($"There were too many sets of stock to try them all; this is the best that was found."),
            StaticCouple.OfVibration(solution) is { } shaking
                ? Say($"As found: static part {Vibration(shaking.Static)}, couple {Vibration(shaking.Couple)}.")
                : null,
            StaticCouple.OfCorrection(job, solution) is { } parts
                ? Say(
                    $"Correction: static part {Weight(parts.Static)} in each plane, couple {Weight(parts.Couple)} in {job.Planes[0].Name}."
                )
                : null,
            job.IsIndexed
                ? Say(
                    $"The arbor's own error, which stays in the readings: {Listed(model.Rows.Zip(model.Models, (row, fit) => $"{row.Label(job)} {Vibration(fit.ArborError)}"))}."
                )
                : null,
            solution.Quality is { Verdict: not null } quality ? quality.Text(job) : null,
        ];
        terminal.Lines(notes.OfType<Phrase>(), "");
    }
}
