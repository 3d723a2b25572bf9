namespace Balancer.App;

/// <summary>A solution in plain sentences: first what to do, then the figures behind it.</summary>
internal static class SolutionText
{
    public static void Print(Terminal terminal, Job job, Solution solution)
    {
        terminal.Warnings(solution.Warnings);
        if (solution.Next is { } next)
        {
            terminal.Line(Say($"Another run is needed. {next.Phrase}"));
            PrintCandidates(terminal, job, solution);
            terminal.Line(Instructions.Counting(job));
        }
        else
        {
            PrintAnswer(terminal, solution);
            terminal.Line();
            PrintTable(terminal, solution);
            PrintNotes(terminal, solution);
        }

        if (Severity.Of(job) is { } severity)
        {
            terminal.Line(severity.Text);
        }
    }

    public static void PrintCandidates(Terminal terminal, Job job, Solution solution) =>
        terminal.Lines(solution.Candidates.Select((weights, i) => Candidate(job, i + 1, weights)));

    private static Phrase Candidate(Job job, int number, IReadOnlyList<Weight> weights)
    {
        Phrase WithPlane(Weight weight) => weight.Plane + " " + Instructions.Vector(job, weight);

        Phrase planes = Listed(weights.Select(WithPlane));
        return Say($"Candidate {number} (do not fit it yet): {planes}");
    }

    private static void PrintAnswer(Terminal terminal, Solution solution)
    {
        Job job = solution.Model!.Job;
        terminal.Line(solution.Advice!.Phrase);
        terminal.Line(Say($"The correction, with all trial weights off:"));
        terminal.Lines(Instructions.ByPlane(job, solution.ToFit));
        if (job.OnRotor.Count > 0 && job.Planes.Any(plane => plane.Stock.Count > 0 || plane.Removes))
        {
            terminal.Line(Say($"From what is on the rotor now:"));
            terminal.Lines(Instructions.Changes(job, solution.ToFit));
        }

        terminal.Line(Instructions.Counting(job, solution));
        terminal.Line(Expectation(solution));
        if (solution.WithoutDependentPlanes is { } fewerPlanes)
        {
            terminal.Line(Say($"Without the dependent plane:"));
            terminal.Lines([.. Instructions.ByPlane(job, fewerPlanes.ToFit), Expectation(fewerPlanes)]);
        }
    }

    private static Phrase Expectation(Solution solution)
    {
        RotorModel model = solution.Model!;
        return Instructions.Expect(model.Job, model.Predict(solution.ToFit));
    }

    private static void PrintTable(Terminal terminal, Solution solution)
    {
        Job job = solution.Model!.Job;
        bool hasStock = job.Planes.Any(plane => plane.Stock.Count > 0);
        Phrase[] headings =
        [
            Say($"plane"),
            Say($"ideal"),
            Say($"95 % within"),
            Say($"or add to the last run"),
            hasStock ? Say($"the stock misses by") : "",
        ];
        var rows = solution.Corrections.Zip(solution.Change, (correction, change) => TableRow(job, correction, change));
        terminal.Table([headings, .. rows]);
    }

    private static Phrase[] TableRow(Job job, Correction correction, Weight change)
    {
        Plane plane = job.PlaneNamed(correction.Ideal.Plane);
        return
        [
            plane.Name,
            Instructions.Vector(job, correction.Ideal),
            Figure(correction.Radius95, job.MassUnit),
            Instructions.Vector(job, change),
            plane.Stock.Count > 0 ? Figure(correction.FitMiss(job), job.MassUnit) : "",
        ];
    }

    private static void PrintNotes(Terminal terminal, Solution solution)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        if (!solution.FitIsProvenBest)
        {
            terminal.Line(Say($"There were too many sets of stock to try them all; this is the best that was found."));
        }

        if (StaticCouple.OfVibration(solution) is { } vibration)
        {
            Phrase staticPart = Show(job, vibration.Static);
            Phrase couple = Show(job, vibration.Couple);
            terminal.Line(Say($"As found: static part {staticPart}, couple {couple}."));
        }

        if (StaticCouple.OfCorrection(job, solution) is { } correction)
        {
            string firstPlane = job.Planes[0].Name;
            Phrase staticPart = Show(job, firstPlane, correction.Static);
            Phrase couple = Show(job, firstPlane, correction.Couple);
            terminal.Line(Say($"Correction: static part {staticPart} in each plane, couple {couple} in {firstPlane}."));
        }

        if (job.IsIndexed)
        {
            Phrase errors = Listed(model.Rows.Zip(model.Models, (row, fit) => ArborError(job, row, fit)));
            terminal.Line(Say($"The arbor's own error, which stays in the readings: {errors}."));
        }

        if (solution.Quality is { Verdict: not null } quality)
        {
            terminal.Line(quality.Text(job));
        }
    }

    private static Phrase ArborError(Job job, Row row, RowModel fit) =>
        row.Label(job) + " " + Show(job, fit.ArborError);

    private static Phrase Show(Job job, VibrationVector vibration) =>
        Instructions.Show(job, job.Conventions.ToReading(vibration));

    private static Phrase Show(Job job, string plane, WeightVector weight) =>
        Instructions.Vector(job, job.Conventions.ToWeight(plane, weight));
}
