namespace Balancer.Core;

/// <summary>The machine groups of ISO 20816-3, by power and by how stiff the support is.</summary>
public enum MachineClass
{
    /// <summary>15 to 300 kW, on a rigid support.</summary>
    MediumRigid,

    /// <summary>15 to 300 kW, on a flexible support.</summary>
    MediumFlexible,

    /// <summary>Over 300 kW, on a rigid support.</summary>
    LargeRigid,

    /// <summary>Over 300 kW, on a flexible support.</summary>
    LargeFlexible,
}
