#include "emulator/peripherals/traffic_log.h"

namespace hexbench {

void transferFormat(StateArchive& archive, LineFormat& format) {
    archive(format.baud);
    archive.bounded(format.dataBits, Byte{8});
    archive.bounded(format.parity, Parity::Odd);
    archive.bounded(format.stopBits, Byte{2});
}

void LineByte::transferState(StateArchive& archive) {
    archive(start, data, details.origin.instruction, details.origin.caller, details.faults, details.controls);
    archive.bounded(line, SerialLine::Terminal);
    archive.bounded(sender, Sender::Partner);
    archive.bounded(details.kind, LineEventKind::ControlChange);
    transferFormat(archive, details.format);
}

} // namespace hexbench
