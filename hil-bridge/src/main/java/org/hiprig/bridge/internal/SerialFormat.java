package org.hiprig.bridge.internal;

import com.fazecast.jSerialComm.SerialPort;

/** A serial line's settings beside its baud rate. */
public record SerialFormat(int dataBits, Parity parity, int stopBits, Flow flow) {
    /** Eight data bits, no parity, one stop bit and no flow control. */
    public static final SerialFormat USUAL = new SerialFormat(8, Parity.NONE, 1, Flow.NONE);

    /** The parity bit. */
    public enum Parity {
        NONE(SerialPort.NO_PARITY),
        EVEN(SerialPort.EVEN_PARITY),
        ODD(SerialPort.ODD_PARITY),
        MARK(SerialPort.MARK_PARITY),
        SPACE(SerialPort.SPACE_PARITY);

        private final int code;

        Parity(int code) {
            this.code = code;
        }
    }

    /** Flow control. */
    public enum Flow {
        NONE(SerialPort.FLOW_CONTROL_DISABLED),
        RTS_CTS(SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED),
        XON_XOFF(SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED);

        private final int code;

        Flow(int code) {
            this.code = code;
        }
    }

    /** A pseudo-terminal carries whole bytes, and refuses to be told of parity. */
    SerialFormat onPseudoTerminal() {
        return new SerialFormat(8, Parity.NONE, stopBits, flow);
    }

    void applyTo(SerialPort port, int baud) {
        port.setComPortParameters(
                baud, dataBits, stopBits == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT, parity.code);
        port.setFlowControl(flow.code);
    }
}
