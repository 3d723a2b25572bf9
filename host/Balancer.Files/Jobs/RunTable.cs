namespace Balancer.Files;

/// <summary>A <c>[[run]]</c>, and the vectors and weights in it, read and written.</summary>
internal static class RunTable
{
    public static Run Read(TomlValue run, Job job, Sizes sizes)
    {
        run.Allowing(
            "name",
            "time",
            "rpm",
            "index",
            "weights",
            "readings",
            "radius95",
            "broadband_mm_s",
            "amplitude_2x",
            "share_1x",
            "excluded",
            "warnings"
        );
        return new Run(ReadVectors(run.Required("readings", "readings = [\"6.28@96\"]"), run["radius95"]))
        {
            Name = run["name"]?.Text,
            Time = run["time"]?.Time,
            Rpm = run["rpm"]?.Number,
            Index = run["index"]?.Number ?? 0,
            Weights = ReadWeights(run["weights"], job, sizes),
            BroadbandMmS = run["broadband_mm_s"]?.Each(level => level.Number) ?? [],
            SecondOrder = run["amplitude_2x"]?.Each(level => level.Number) ?? [],
            FirstOrderShare = run["share_1x"]?.Each(share => share.Number) ?? [],
            Excluded = run["excluded"]?.Flag ?? false,
            Warnings = run["warnings"]?.Each(ReadWarning) ?? [],
        };
    }

    public static void Write(TomlText toml, Run run, Sizes sizes)
    {
        toml.Add("name", run.Name);
        toml.Raw("time", run.Time is { } time ? Invariant($"{time:yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz}") : null);
        toml.Add("rpm", run.Rpm);
        toml.Add("index", run.Index == 0 ? null : run.Index);
        toml.Raw("weights", run.Weights.Count == 0 ? null : Weights(run.Weights, sizes));
        toml.AddList("readings", Vectors(run.Readings));
        toml.AddList("radius95", Radii(run.Readings));
        toml.AddList("broadband_mm_s", run.BroadbandMmS.Select(TomlText.Number));
        toml.AddList("amplitude_2x", run.SecondOrder.Select(TomlText.Number));
        toml.AddList("share_1x", run.FirstOrderShare.Select(TomlText.Number));
        toml.AddFlag("excluded", run.Excluded);
        toml.AddList(
            "warnings",
            run.Warnings.Select(warning =>
                TomlText.Inline([
                    ("code", TomlText.String(warning.Code)),
                    ("message", TomlText.String(warning.Message)),
                ])
            )
        );
    }

    public static Reading[] ReadVectors(TomlValue vectors, TomlValue? radii = null)
    {
        Reading[] readings = vectors.Each(reading => reading.Parse(text => TypedText.Reading(text)));
        return radii is null ? readings
            : radii.List.Count == readings.Length && radii.List.All(radius => radius.Number >= 0)
                ?
                [
                    .. readings.Zip(radii.List, (reading, radius) =>
                        new Reading(reading.Amplitude, reading.Phase, radius.Number)
                    ),
                ]
            : throw radii.Fault($"There must be one radius, 0 or more, for each of the {readings.Length} value(s).");
    }

    public static List<Weight> ReadWeights(TomlValue? byPlane, Job job, Sizes sizes)
    {
        List<Weight> weights = [];
        foreach (var (plane, listed) in byPlane?.Table ?? [])
        {
            JobRules.CheckPlaneName(job, plane, listed.Key);
            weights.AddRange(
                (listed.Value as List<TomlValue> ?? [listed]).Select(weight => ReadWeight(plane, weight, sizes))
            );
        }

        return weights;
    }

    public static IEnumerable<string> Vectors(IEnumerable<Reading> readings) =>
        readings.Select(reading => Vector(reading.Amplitude, reading.Phase));

    /// <summary>None unless every reading has one.</summary>
    public static IEnumerable<string> Radii(IReadOnlyList<Reading> readings) =>
        readings.All(reading => reading.Radius95 is not null)
            ? readings.Select(reading => TomlText.Number(reading.Radius95!.Value))
            : [];

    public static string Weights(IEnumerable<Weight> weights, Sizes sizes) =>
        TomlText.Inline(
            weights
                .GroupBy(weight => weight.Plane)
                .Select(plane =>
                    (
                        plane.Key,
                        (string?)
                            TomlText.List(
                                plane.Select(weight =>
                                    sizes.Length(weight.RadiusMm) is { } radius
                                        ? TomlText.Inline([
                                            ("mass", TomlText.Number(weight.Mass)),
                                            ("angle", TomlText.Number(weight.Angle)),
                                            (sizes.LengthKey("radius"), TomlText.Number(radius)),
                                        ])
                                        : Vector(weight.Mass, weight.Angle)
                                )
                            )
                    )
                )
        );

    private static Weight ReadWeight(string plane, TomlValue weight, Sizes sizes)
    {
        const string Example = "{ mass = 20, angle = 45, radius_mm = 80 }";
        return weight.Value is string or double
            ? weight.Parse(text => TypedText.Weight(plane, text))
            : new Weight(
                plane,
                weight.Allowing(["mass", "angle", .. Sizes.LengthKeys("radius")]).Required("mass", Example).Number,
                weight.Required("angle", Example).Number
            )
            {
                RadiusMm = sizes.Mm(weight, "radius"),
            };
    }

    private static Warning ReadWarning(TomlValue warning) =>
        new(
            warning.Allowing("code", "message").Required("code", "code = \"clipping\"").Text,
            warning["message"]?.Text ?? ""
        );

    private static string Vector(double size, double? angle) =>
        angle is null ? Invariant($"\"{size:R}\"") : Invariant($"\"{size:R}@{angle:R}\"");
}
