namespace Balancer.Files;

/// <summary>A job as TOML, read and written. Numbers are written in full, so that a job reads back the same.</summary>
internal static class JobText
{
    private const int Format = 1;

    private static readonly string[] PhaseSenses = ["lag", "lead"];
    private static readonly string[] AngleSenses = ["against-rotation", "with-rotation"];
    private static readonly string[] Methods = ["least-squares", "min-max", "robust"];

    private static readonly string[] Keys =
    [
        "format",
        "name",
        "vibration_unit",
        "mass_unit",
        "phase",
        "weight_angles",
        "points",
        "keyphasor",
        "long_averaging",
        "reading_sigma",
        "repeatability_percent",
        "method",
        "speeds",
        "resonance_rpm",
        "runout",
        "coefficients",
        "coefficient_radius95",
        "point_weights",
        "critical_points",
        "other_points_limit",
        "arbor_index",
        "bench",
        "redo_run",
        "rotor",
        "plane",
        "run",
        "fitted",
    ];

    public static Job Read(TomlValue file)
    {
        file.RequireFormat(Format).Allowing(Keys);
        var sizes = new Sizes();
        var job = new Job(
            file.Required("points", "points = [\"drive end\", \"fan end\"]").Each(point => point.Text),
            [
                .. file.Required("plane", "[[plane]] and, on the next line, name = \"hub\"")
                    .Tables.Select(plane => PlaneTable.Read(plane, sizes)),
            ]
        )
        {
            Name = file["name"]?.Text,
            VibrationUnit = file["vibration_unit"]?.Text,
            MassUnit = file["mass_unit"]?.Text,
            Conventions = new Conventions(
                (PhaseSense)(file["phase"]?.Choice(PhaseSenses) ?? 0),
                (AngleSense)(file["weight_angles"]?.Choice(AngleSenses) ?? 0)
            ),
            Keyphasor = file["keyphasor"]?.Flag ?? true,
            LongAveraging = file["long_averaging"]?.Flag ?? false,
            ReadingSigma = file["reading_sigma"]?.Number,
            RepeatabilityPercent = file["repeatability_percent"]?.Number ?? Job.DefaultRepeatabilityPercent,
            Method = (Method)(file["method"]?.Choice(Methods) ?? 0),
            Speeds = file["speeds"]?.Each(speed => speed.Number) ?? [],
            ResonanceRpm = file["resonance_rpm"]?.Each(speed => speed.Number) ?? [],
            Runout = file["runout"] is { } runout ? RunTable.ReadVectors(runout) : [],
            Coefficients = ReadCoefficients(file["coefficients"], file["coefficient_radius95"]),
            PointWeights = file["point_weights"]?.Each(weight => weight.Number) ?? [],
            CriticalPoints = file["critical_points"]?.Each(point => point.Text) ?? [],
            OtherPointsLimit = file["other_points_limit"]?.Number,
            ArborIndex = file["arbor_index"]?.Number,
            Bench = file["bench"]?.Text,
            Redo = file["redo_run"]?.Whole - 1,
            Rotor = file["rotor"] is { } rotor ? ReadRotor(rotor, sizes) : new Rotor(),
        };
        TomlValue? fitted = file["fitted"]?.Allowing("weights", "index");
        job = job with
        {
            Runs = [.. file["run"]?.Tables.Select(run => RunTable.Read(run, job, sizes)) ?? []],
            Fitted = fitted is null ? null : RunTable.ReadWeights(fitted["weights"], job, sizes),
            FittedIndex = fitted?["index"]?.Number,
            Imperial = sizes.Imperial,
        };
        JobRules.Check(job);
        return job;
    }

    public static string Write(Job job, ILookup<string, string>? comments = null)
    {
        var (toml, sizes) = (new TomlText(comments), new Sizes(job.Imperial));
        WriteTop(toml, job);
        WriteRotor(toml, job.Rotor, sizes);
        foreach (var (index, plane) in job.Planes.Index())
        {
            toml.Table("plane", index);
            PlaneTable.Write(toml, plane, sizes);
        }

        foreach (var (index, run) in job.Runs.Index())
        {
            toml.Table("run", index);
            RunTable.Write(toml, run, sizes);
        }

        if (job.Fitted is { } fitted)
        {
            toml.Table("fitted");
            toml.Raw("weights", RunTable.Weights(fitted, sizes));
            toml.Add("index", job.FittedIndex);
        }

        return toml.Finish();
    }

    private static Reading[][] ReadCoefficients(TomlValue? rows, TomlValue? radii) =>
        radii is not null && radii.List.Count != (rows?.List.Count ?? 0)
            ? throw radii.Fault($"coefficient_radius95 must have the shape of coefficients.")
            : [.. (rows?.List ?? []).Select((row, i) => RunTable.ReadVectors(row, radii?.List[i]))];

    private static Rotor ReadRotor(TomlValue rotor, Sizes sizes) =>
        new()
        {
            MassKg = sizes.Kg(
                rotor.Allowing([
                    "mass_kg",
                    "mass_lb",
                    "service_rpm",
                    "grade",
                    "api",
                    "machine_class",
                    .. Sizes.LengthKeys("cg"),
                ]),
                "mass"
            ),
            ServiceRpm = rotor["service_rpm"]?.Number,
            Grade = rotor["grade"]?.Parse(TypedText.Grade),
            Api = rotor["api"]?.Flag ?? false,
            CentreMm = sizes.PairMm(rotor, "cg"),
            Class = (MachineClass?)rotor["machine_class"]?.Choice(Severity.ClassNames),
        };

    private static void WriteTop(TomlText toml, Job job)
    {
        toml.Add("format", Format);
        toml.Add("name", job.Name);
        toml.Add("vibration_unit", job.VibrationUnit);
        toml.Add("mass_unit", job.MassUnit);
        toml.Add("phase", PhaseSenses[(int)job.Conventions.Phase]);
        toml.Add("weight_angles", AngleSenses[(int)job.Conventions.WeightAngles]);
        toml.AddList("points", job.Points.Select(TomlText.String));
        toml.Raw("keyphasor", job.Keyphasor ? null : "false");
        toml.AddFlag("long_averaging", job.LongAveraging);
        toml.Add("reading_sigma", job.ReadingSigma);
        toml.Add(
            "repeatability_percent",
            job.RepeatabilityPercent == Job.DefaultRepeatabilityPercent ? null : job.RepeatabilityPercent
        );
        toml.Add("method", job.Method == Method.LeastSquares ? null : Methods[(int)job.Method]);
        toml.AddList("speeds", job.Speeds.Select(TomlText.Number));
        toml.AddList("resonance_rpm", job.ResonanceRpm.Select(TomlText.Number));
        toml.AddList("runout", RunTable.Vectors(job.Runout));
        toml.AddList("coefficients", job.Coefficients.Select(row => TomlText.List(RunTable.Vectors(row))));
        toml.AddList(
            "coefficient_radius95",
            job.Coefficients.All(row => RunTable.Radii(row).Any())
                ? job.Coefficients.Select(row => TomlText.List(RunTable.Radii(row)))
                : []
        );
        toml.AddList("point_weights", job.PointWeights.Select(TomlText.Number));
        toml.AddList("critical_points", job.CriticalPoints.Select(TomlText.String));
        toml.Add("other_points_limit", job.OtherPointsLimit);
        toml.Add("arbor_index", job.ArborIndex);
        toml.Add("bench", job.Bench);
        toml.Add("redo_run", job.Redo + 1);
    }

    private static void WriteRotor(TomlText toml, Rotor rotor, Sizes sizes)
    {
        if (rotor != new Rotor())
        {
            toml.Table("rotor");
            sizes.AddMass(toml, "mass", rotor.MassKg);
            toml.Add("service_rpm", rotor.ServiceRpm);
            toml.Add("grade", rotor.Grade);
            toml.AddFlag("api", rotor.Api);
            toml.AddList(
                sizes.LengthKey("cg"),
                rotor.CentreMm is var (first, second)
                    ? new[] { first, second }.Select(mm => TomlText.Number(sizes.Length(mm)!.Value))
                    : []
            );
            toml.Add("machine_class", rotor.Class is { } machine ? Severity.ClassNames[(int)machine] : null);
        }
    }
}
