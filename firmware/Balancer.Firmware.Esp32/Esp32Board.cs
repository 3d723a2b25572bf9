using System;
using System.Device.Adc;
using System.Device.Gpio;
using System.IO.Ports;
using System.Threading;
using Balancer.Protocol;
using nanoFramework.Hardware.Esp32;

namespace Balancer.Firmware.Esp32
{
    /// <summary>The real board. It holds its pins and its port until the power goes.</summary>
    internal sealed class Esp32Board : IBoard
    {
        private readonly AdcChannel[] _levels;
        private readonly GpioPin _rangeLow;
        private readonly GpioPin _rangeHigh;
        private readonly GpioPin _led;
        private readonly SerialPort _serial;

        public Esp32Board(GpioController gpio, GpioPin led, SerialPort serial)
        {
            _led = led;
            _serial = serial;
            _rangeLow = gpio.OpenPin(Pins.RangeLow, PinMode.Output);
            _rangeHigh = gpio.OpenPin(Pins.RangeHigh, PinMode.Output);

            var converter = new AdcController();
            KeyInput = converter.OpenChannel(ChannelOf(Pins.Key)).ReadValue;
            FirstInput = converter.OpenChannel(ChannelOf(Pins.SignalA)).ReadValue;
            SecondInput = converter.OpenChannel(ChannelOf(Pins.SignalB)).ReadValue;
            _levels = new[]
            {
                converter.OpenChannel(ChannelOf(Pins.LevelA)),
                converter.OpenChannel(ChannelOf(Pins.LevelB)),
            };
        }

        public ReadTimer Timer { get; } = HighResTimer.GetCurrent;

        public ReadInput KeyInput { get; }

        public ReadInput FirstInput { get; }

        public ReadInput SecondInput { get; }

        /// <summary>COM1 is the board's USB socket. It belongs to the debugger, and throws when it is opened.</summary>
        public static SerialPort OpenSerial()
        {
            Configuration.SetPinFunction(Pins.SerialTx, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(Pins.SerialRx, DeviceFunction.COM2_RX);
            var serial = new SerialPort("COM2", Frame.BaudRate) { ReadTimeout = 100, WriteTimeout = 1000 };
            serial.Open();
            return serial;
        }

        public int ReadSensorLevel(int channel) => _levels[channel].ReadValue();

        public void SelectRange(int range)
        {
            _rangeLow.Write((range & 1) != 0);
            _rangeHigh.Write((range & 2) != 0);
        }

        public void SetLed(bool lit) => _led.Write(lit);

        public void Idle() => Thread.Sleep(10);

        public int Receive(byte[] buffer)
        {
            // Read waits for the whole count that it is given, so ask only for what is there.
            int waiting = _serial.BytesToRead;
            int count = waiting < buffer.Length ? waiting : buffer.Length;
            if (count > 0)
            {
                _serial.Read(buffer, 0, count);
            }

            return count;
        }

        public void Send(byte[] buffer, int count) => _serial.Write(buffer, 0, count);

        /// <summary>nanoFramework's channels 0 to 7 are GPIO 36 to 39 and then 32 to 35.</summary>
        private static int ChannelOf(int pin) =>
            pin >= 32 && pin <= 39
                ? (pin - 36) & 7
                : throw new ArgumentException("an analog input must be on GPIO 32 to 39");
    }
}
