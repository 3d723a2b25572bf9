using System;

namespace Balancer.Protocol
{
    /// <summary>A frame arrived intact, but its payload is not what its type promises.</summary>
    public sealed class ProtocolException : Exception
    {
        public ProtocolException(string message)
            : base(message) { }
    }
}
