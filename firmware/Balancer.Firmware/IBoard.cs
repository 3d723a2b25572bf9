namespace Balancer.Firmware
{
    /// <summary>One blocking conversion, in counts.</summary>
    public delegate int ReadInput();

    /// <summary>Microseconds. Narrow the result to int at once: the interpreter mishandles unsigned numbers.</summary>
    public delegate ulong ReadTimer();

    /// <summary>All that the firmware asks of the hardware. The caller owns the board.</summary>
    public interface IBoard
    {
        // Delegates, so that the capture loop calls the board's libraries directly. Wrappers would cost a fifth of its budget.
        ReadTimer Timer { get; }

        ReadInput KeyInput { get; }

        ReadInput FirstInput { get; }

        ReadInput SecondInput { get; }

        /// <summary>The sensor's own output ahead of the coupling capacitor, in counts. Near 0 if it is unplugged.</summary>
        int ReadSensorLevel(int channel);

        void SelectRange(int range);

        void SetLed(bool lit);

        /// <summary>Gives up the processor for some milliseconds.</summary>
        void Idle();

        /// <summary>Copies the bytes that have arrived and returns their count, without waiting.</summary>
        int Receive(byte[] buffer);

        void Send(byte[] buffer, int count);
    }
}
