#include "tests/core/epsp/traffic.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::epsp {

using namespace test;

class DissectionTest : public QObject {
    Q_OBJECT

    static void addCase(const char* name, const std::string& text, const char* expected) {
        QTest::newRow(name) << QByteArray::fromStdString(text) << QString(expected);
    }

    static void addColumns() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
    }

    static std::string onLine(const std::string& notes, std::initializer_list<const char*> lines) {
        std::string text;
        for (const char* line : lines) {
            text += line + (" # hexbench: " + notes) + '\n';
        }
        return text;
    }

private slots:
    void framesAndFindings_data() {
        addColumns();
        const std::string select = selectLines(displayId);
        const std::string header = headerLine('>', displayId, 0x92, 1);
        const std::string announced = select + header + "< 06\n";
        const std::string text = textLine('>', "41");
        const std::string dropped = " # hexbench: faults=dropped\n";
        addCase("control bytes as data", exchangeLines(0x40, 1, "0303FA0431312005"),
                "eot select ack header ack text ack");
        addCase("bad text", announced + ">024303BA\n<15\n" + text + "<06",
                "eot select ack header ack text+bad_checksum nak+nak text+retry ack");
        addCase("bad header", select + ">0100302092001E\n<15\n" + header + "<06",
                "eot select ack header+bad_checksum nak+nak header+retry ack");
        addCase("text after a damaged SIZ", select + ">0100302092401D\n<06\n" + text + "<06",
                "eot select ack header+bad_checksum ack text ack");
        addCase("text after a refused header", select + header + "<15\n" + textLine('>', "04") + "<15",
                "eot select ack header nak+nak text+out_of_turn nak+nak");
        addCase("header left out", announced + text + "<06\n" + textLine('>', "03") + "<06",
                "eot select ack header ack text ack text ack");
        addCase("no header at all", textLine('>', "030405") + "<06", "text ack");
        addCase("text too long", announced + textLine('>', "4142") + "<15",
                "eot select ack header ack text+bad_checksum+wrong_length junk+junk nak+nak");
        addCase("wrong size for the function", exchangeLines(displayId, 0x92, "4142"),
                "eot select ack header+wrong_length ack text ack");
        addCase("cut by the other side", announced + ">0241\n<15",
                "eot select ack header ack text+wrong_length nak+nak");
        addCase("cut by silence", announced + "1 >0241\n2 >05\n<15",
                "eot select ack header ack text+wrong_length+timeout enq+timeout nak+nak");
        addCase("a short pause", announced + "1 >0241\n1.9 >03BA\n<06", "eot select ack header ack text ack");
        addCase("cut by a select", select + ">010030\n" + select,
                "eot select ack header+wrong_length+timeout eot select ack");
        addCase("nobody there", ">0431312005 0431312005 0431312005",
                "eot select+timeout eot select+timeout+retry eot select+retry");
        addCase("garbled answer", select + header + "<46\n>05\n<06",
                "eot select ack header junk+junk enq ack");
        addCase("wait", select + header + "<103B\n>05\n<06\n" + text,
                "eot select ack header wak enq ack text");
        addCase("no reply", exchangeLines(0x31, 0x0E, "00") + ">04\n" + select,
                "eot select ack header ack text+timeout ack eot eot select ack");
        addCase("no reply wanted", exchangeLines(0x31, 0x0E, "00") + select,
                "eot select ack header ack text ack eot select ack");
        addCase("stray ACK", select + "<06\n>04", "eot select ack ack+out_of_turn eot");
        addCase("reply out of turn", select + headerLine('<', displayId, 0x92, 2),
                "eot select ack header+out_of_turn");
        for (const char* noise : {"01", "02", "31", "FF0100", "02FF3131", "1506FF", "FF0510"}) {
            addCase(noise, std::string(">") + noise + '\n' + select, "junk+junk eot select ack");
        }
        addCase("dropped data", announced + "1 >02\n>41" + dropped + ">03BA\n2.4 >05\n<15",
                "eot select ack header ack text+wrong_length+timeout junk+dropped enq+timeout nak+nak");
        addCase("dropped STX", announced + "1 >02" + dropped + ">4103BA\n2.4 >05\n<15\n" + text,
                "eot select ack header ack junk+dropped junk+junk enq+timeout nak+nak text");
        addCase("dropped ACK", select + header + "<06" + dropped + ">05\n<06",
                "eot select ack header+timeout junk+dropped enq+timeout ack");
    }

    void framesAndFindings() {
        QFETCH(QByteArray, text);
        QTEST(QString::fromStdString(outlineOf(captureOf(text.toStdString()))), "expected");
    }

    void transactions_data() {
        addColumns();
        const std::string name = hexOfName("ABC     BAS");
        const std::string record(256, '0');
        const std::string open = exchangeLines(0x32, 0x0F, "123402" + name + "00", "01");
        addCase("open", exchangeLines(0x31, 0x0F, "000101" + name + "00", "FF"),
                "Open A:ABC.BAS -> not found");
        addCase("handles",
                open + exchangeLines(0x32, 0x21, "1234020100", "0002" + record + "00") +
                    exchangeLines(0x31, 0x10, "1234", "00") +
                    exchangeLines(0x32, 0x23, "1234", "000005000000"),
                "Open D:ABC.BAS -> ok | Read D:ABC.BAS record 258 -> ok | Close FCB 1234 -> ok | Size of "
                "D:ABC.BAS -> records: 5");
        addCase("write", open + exchangeLines(0x32, 0x22, "1234" + record + "070000", "0007FD"),
                "Open D:ABC.BAS -> ok | Write D:ABC.BAS record 7 -> write-protected");
        addCase("find",
                exchangeLines(0x31, 0x11, "01" + hexOfName("A??????????") + "00",
                              "0000" + hexOfName("X       \xD3YS") + std::string(40, '0')) +
                    exchangeLines(0x31, 0x12, "00", "FF" + std::string(64, '0')),
                "Find first A:A???????.??? -> found X.SYS | Find next -> not found");
        addCase("rename",
                exchangeLines(0x31, 0x17, "02" + name + "0000000002" + hexOfName("NEW        ") + "00000000",
                              "00"),
                "Rename B:ABC.BAS to NEW -> ok");
        addCase("delete", exchangeLines(0x31, 0x13, "01" + name + "00", "FC"),
                "Delete A:ABC.BAS -> drive select error");
        addCase("free", exchangeLines(0x31, 0x7E, "01", "8B00"), "Free space on A: -> 278 KB");
        addCase("format",
                exchangeLines(0x31, 0x7C, "02", "000000") + headerLine('<', 0x31, 0x7C, 3) + ">06\n" +
                    textLine('<', "FFFF00") + ">06\n<04",
                "Format B: -> done");
        addCase("boot",
                exchangeLines(0x31, 0x80, "80", std::string(512, '0')) +
                    exchangeLines(0x31, 0x81, hexOfName("DBASIC  SYS") + "024000", "001080") +
                    exchangeLines(0x31, 0x83, "0021", "0021" + record + "FF"),
                "Boot BOOT80.SYS -> ok | Load DBASIC.SYS -> bytes: 4224 | Load block 33 -> end of file");
        addCase("display",
                exchangeLines(0x30, 0x92, "0D", "0003") + exchangeLines(0x30, 0xC7, "0100000203", "00") +
                    exchangeLines(0x30, 0x97, "010202", "4869"),
                "Put '\\r' -> cursor at (0, 3) | Plot (256, 2) in red -> ok | Read characters from (1, 2), "
                "count 2 -> \"Hi\"");
        addCase("unknown", exchangeLines(0x40, 0x0F, "0102", "03"), "Function 0F: 01 02 -> 03");
        addCase("nobody there", ">0431312005 0431312005 0431312005 0431312005\n<15",
                "Select Floppy A/B -> no answer [time-out] [retry] | Select Floppy A/B -> refused");
        addCase("slave",
                onLine("line=slave", {">31", "<01", ">01", "<31", ">5D", "<31", ">00", "<31", ">0C", "<31",
                                      ">70", "<FF", ">05", "<0F"}),
                "Sound a frequency, half period 015D, duration 000C -> ok | Is the tape write-protected? -> "
                "FF | Read memory -> refused");
        addCase("cancelled",
                onLine("line=slave", {">28", "<01", ">00", "<21", ">00", "<21", ">01", "<21", ">00", "<21",
                                      "<440F02", ">0C0C", "<02"}),
                "Read the next cassette block, start mode 00, end mode 00, length 0100 -> cancelled | Break "
                "-> ok");
        addCase("short block",
                onLine("line=slave", {">68", "<01", ">01", "<61", ">01", "<61", ">01", "<61", ">04", "<61",
                                      "<4800", ">4A", "<0F"}),
                "Read the next microcassette block, start mode 01, end mode 01, length 0104 -> ok | Get the "
                "CRC's high byte -> 0F");
        addCase("tape written",
                onLine("line=slave", {">24", "<01", ">00", "<21", ">00", "<21", ">00", "<21", ">02", "<21",
                                      ">30", "<22", ">0C", "<22", ">23", "<01"}),
                "Write a cassette block, start mode 00, end mode 00, length 0002 -> ok | Cassette remote off "
                "-> ok");
        addCase("terminal", onLine("line=terminal", {">CBC9CD8D8A8080B0", "<31", "1 <32"}),
                R"("KIM\r\n\x00\x00" | "0" | "1" | "2")");
        addCase("RS-232C",
                "# hexbench: line=rs232 change=machine controls=dtr\n" +
                    onLine("line=rs232 controls=dtr faults=parity", {"<C1"}) +
                    "# hexbench: line=rs232 change=partner controls=dtr,cts",
                R"(DTR on | "\xC1" [parity error] | CTS on)");
    }

    void transactions() {
        QFETCH(QByteArray, text);
        QTEST(QString::fromStdString(transactionsOf(captureOf(text.toStdString()))), "expected");
    }

    void requestsAndRepliesAreLinked() {
        const std::string exchange = exchangeLines(0x31, 0x0E, "00", "FB");
        const Capture capture = captureOf(exchange + exchange);
        QCOMPARE(capture.frame(5).link, capture.numberOf(10));
        QCOMPARE(capture.frame(10).link, capture.numberOf(5));
        QCOMPARE(capture.transaction(0).outcome, Outcome::Failed);
        QCOMPARE(capture.rowsOfTransaction(0).size(), 14U);
        QCOMPARE(capture.rowsOfTransaction(1).front(), 14U);
        QCOMPARE(Dissector(capture).source(10), "Floppy A/B");
        QCOMPARE(partiesIn(capture, capture.rowsOfTransaction(0)),
                 (std::vector<Party>{{}, {PartyKind::EpspDevice, 0x31}}));
        Counts counts;
        for (std::size_t row = 0; row < capture.size(); ++row) {
            counts.add(capture.frame(row));
        }
        QCOMPARE(counts.byFunction[0x0E], 2U);
        QCOMPARE(counts.byKind[static_cast<std::size_t>(FrameKind::Ack)], 10U);
    }

    void fieldsKnowTheirBytes() {
        const Capture capture =
            captureOf(exchangeLines(0x31, 0x0F, "000101" + hexOfName("ABC     BAS") + "00") +
                      ">02000101 4142432020202020424153 0003BC");
        const std::vector<Field> tree = Dissector(capture).fields(5);
        const Field& file = tree.at(1).children.at(4);
        QCOMPARE(file.filter, "file == \"ABC.BAS\"");
        QCOMPARE(file.offset, 4U);
        QCOMPARE(file.length, 11U);
        QCOMPARE(Dissector(capture).remarks(7).at(0).sentence, "The checksum is BC and should be BD.");
    }

    void waveformsShowEachBit() {
        LineEvent event{.data = 'C', .details = {.format = {1000, 7, Parity::Even, 2}}};
        const auto picture = [&] {
            std::string text;
            for (const WaveBit& bit : waveformOf(event)) {
                text += bit.faulty ? (bit.high ? 'H' : 'L') : (bit.high ? '1' : '0');
            }
            return text;
        };
        QCOMPARE(picture(), "01100001111");
        QCOMPARE(waveformOf(event).at(7).label.english(), "D6");
        QCOMPARE(waveformOf(event).at(8).role, BitRole::Parity);
        QCOMPARE(waveformOf(event).back().end, 11'000'000U);
        event.details.faults = linefault::parity | linefault::framing;
        QCOMPARE(picture(), "01100001LL1");
    }
};

HEXBENCH_TEST(DissectionTest)

} // namespace hexbench::epsp

#include "dissection_test.moc"
