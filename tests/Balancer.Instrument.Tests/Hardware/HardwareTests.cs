using System.Text.RegularExpressions;
using static Balancer.Instrument.Tests.HardwareFiles;

namespace Balancer.Instrument.Tests;

/// <summary>The files in hardware/ against each other and against the firmware's pins.</summary>
public class HardwareTests
{
    [Fact]
    public void The_pin_table_is_the_firmwares() =>
        Assert.Equal(FirmwarePins(), Table("README.md", "signal").Select(row => $"{row[0]} GPIO{row[1]}").Order());

    [Fact]
    public void The_schematics_pins_are_the_firmwares() =>
        Assert.Equal(FirmwarePins(), Drawn("gpio", "net").Select(pin => $"{pin.Second} {pin.First}").Order());

    [Fact]
    public void The_schematic_has_the_listed_parts_and_values() => Assert.Equal(ListedParts(), DrawnParts());

    [Fact]
    public void The_netlists_have_the_listed_parts_and_values()
    {
        // The two boards, the connectors, the LED and the serial line.
        string[] notSimulated = ["A1", "A4", "J1", "J2", "J3", "D1", "R25", "R26"];

        Assert.Equal(ListedParts().Where(part => !notSimulated.Contains(part.Split(' ')[0])), SimulatedParts());
    }

    [Fact]
    public void The_prices_add_up_to_the_stated_total_which_is_under_60_dollars()
    {
        decimal total =
            Table("parts.md", "references").Sum(row => References(row[0]).Length * Price(row[^1]))
            + Table("parts.md", "item").Sum(row => Price(row[^1]));

        Assert.Contains($"**US$ {total:0.00}**", Repository.Read("hardware/parts.md"));
        Assert.InRange(total, 1, 60);
    }

    private static string[] FirmwarePins()
    {
        MatchCollection pins = Regex.Matches(
            Repository.Read("firmware/Balancer.Firmware.Esp32/Pins.cs"),
            @"const int (\w+) = ([^;]+);"
        );
        Assert.NotEmpty(pins);
        return [.. pins.Select(pin => $"{pin.Groups[1]} GPIO{pin.Groups[2]}").Order()];
    }
}
