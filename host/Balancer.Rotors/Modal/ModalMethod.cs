namespace Balancer.Rotors;

/// <summary>How the readings are shared out among the modes (J. V. Ferreira 1989).</summary>
public enum ModalMethod
{
    /// <summary>By the pseudo-inverse of the shapes, which filters the other modes out.</summary>
    HHat,

    /// <summary>By each shape alone: one probe will do, near a critical speed that stands apart.</summary>
    H,
}
