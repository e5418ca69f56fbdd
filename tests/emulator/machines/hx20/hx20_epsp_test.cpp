#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20EpspTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    static constexpr const char* selection = ">04 >31 >31 >20 >05";
    static constexpr const char* headerOut = ">01 >00 >31 >20 >0E >00 >A0";
    static constexpr const char* textOut = ">02 >07 >03 >F4";
    static constexpr const char* headerIn = "<01 <01 <20 <31 <0E <01 <9E";
    static constexpr const char* textIn = "<02 <08 <09 <03 <EA";

    static std::string joined(std::initializer_list<const char*> parts) {
        std::string text;
        for (const char* part : parts) {
            text += std::string(text.empty() ? "" : " ") + part;
        }
        return text;
    }

    /// Makes a call for the packet at $2000, and plays the partner's half of `script`: each of its bursts
    /// once the machine has sent all that comes before. Gives A, and then the traffic.
    static std::string exchange(Hx20Bench& hx, int mode, const std::string& call, const std::string& script) {
        hx.call("LDAA #" + std::to_string(mode) + " | JSR SRINIT | LDAA #1 | JMP SERONF");
        hx.fill(0x01CB, "020402"); // Short waits make a quick test.
        hx.fill(0x2000, "0031200E0007");
        hx.start("LDX #$2000 | " + call + " | STD $2200 | RTS");
        std::string seen;
        const auto look = [&] {
            const std::string more = hx.traffic(SerialLine::HighSpeed);
            seen += (seen.empty() || more.empty() ? "" : " ") + more;
        };
        for (std::size_t at = script.find('<'); at != std::string::npos;) {
            for (int turn = 0; turn < 300 && (turn == 0 || seen.size() + 1 < at); ++turn) {
                hx.finish(2000);
                look();
            }
            hx.finish(2000);
            const std::size_t end = script.find('>', at);
            const QByteArray bytes = QByteArray::fromHex(script.substr(at, end - at).c_str());
            hx.apply(LinkInput{{bytes.begin(), bytes.end()}});
            at = script.find('<', end);
        }
        hx.finish(3 * second);
        look();
        return hx.bytes(0x2200) + ' ' + seen;
    }

    static void expect(const char* result, int mode, const std::string& call, const std::string& script,
                       const char* packet = "0031200E0007") {
        Hx20Bench hx(firmware());
        QCOMPARE(exchange(hx, mode, call, script), result + (' ' + script));
        QCOMPARE(hx.bytes(0x2000, std::string_view(packet).size() / 2), packet);
        QCOMPARE(hx.call("CLRA | JMP SNSCOM").substr(0, 2), "01");
    }

private slots:
    void srinitSetsTheDefaults() {
        Hx20Bench hx(firmware());
        hx.fill(0x01C4, "5555555555555555555555555555555555");
        hx.call("LDAA #1 | JMP SRINIT");
        QCOMPARE(hx.bytes(0x01C4, 17), "000000000000030A640A01010000000000");
    }

    void theDriverMustBeOn() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.call("LDX #$2000 | CLRA | JMP SEROUT").substr(0, 2), "B3");
        QCOMPARE(hx.call("LDX #$2000 | JMP SERIN").substr(0, 2), "B3");
    }

    void seroutSendsAndTakesTheReply() {
        const std::string sent = joined({selection, "<06", headerOut, "<06", textOut, "<06"});
        expect("00", 0, "CLRA | JSR SEROUT", sent);
        expect("00", 0, "LDAA #1 | JSR SEROUT",
               sent + joined({" >04", headerIn, ">06", textIn, ">06 <04 >04"}), "0120310E010809");
        expect("B0", 0, "LDAA #1 | JSR SEROUT", sent + " >04");
    }

    void seroutTriesThreeTimes() {
        const char* call = "CLRA | JSR SEROUT";
        expect("B1", 0, call, joined({selection, selection, selection}));
        expect("B1", 0, call, joined({selection, "<06", headerOut, ">05 >05"}));
        expect("B1", 0, call,
               joined({selection, "<06", headerOut, "<15", headerOut, "<15", headerOut, "<15"}));
        expect("00", 0, call,
               joined({selection, "<15", selection, "<06", headerOut, "<78 >05 <06", textOut, "<15", textOut,
                       "<06"}));
    }

    void serinRefusesABadBlockAndRepeatsItsAnswer() {
        const char* damaged = "<01 <01 <20 <31 <0E <01 <78";
        expect("00", 0, "JSR SERIN",
               joined({">04", damaged, ">15", headerIn, ">06 <05 >06", textIn, ">06 <04 >04"}),
               "0120310E010809");
        expect("B1", 0, "JSR SERIN", joined({">04", damaged, ">15", damaged, ">15", damaged}), "01");
        expect("B0", 0, "JSR SERIN", ">04 <01 <01 <20 >15", "01");
    }

    void aSlaveNeitherSelectsNorAsks() {
        expect("00", 1, "CLRA | JSR SEROUT", joined({headerOut, "<06", textOut, "<06 >04"}));
        expect("00", 1, "JSR SERIN", joined({headerIn, ">06", textIn, ">06"}), "0120310E010809");
        Hx20Bench hx(firmware());
        QCOMPARE(exchange(hx, 1, "JSR SERIN", "<02 <08 <03 <F3 >06"), "00 <02 <08 <03 <F3 >06");
        QCOMPARE(hx.bytes(0x2201) + hx.bytes(0x2005), "0108");
    }

    void aTextMayHave256Bytes() {
        std::string text = "<02";
        for (int index = 0; index < 256; ++index) {
            text += " <03";
        }
        text += " <03 <FB";
        Hx20Bench hx(firmware());
        const std::string script = joined({"<01 <01 <20 <31 <0E <FF <A0 >06", text.c_str(), ">06"});
        QCOMPARE(exchange(hx, 1, "JSR SERIN", script), "00 " + script);
        QCOMPARE(hx.bytes(0x2103, 3), "030300");
    }

    void threeSilencesTakeFourSeconds() {
        Hx20Bench hx(firmware());
        hx.start("LDAA #1 | JSR SERONF | LDX #$2000 | CLRA | JMP SEROUT");
        QVERIFY(!hx.finish(4 * second));
        QVERIFY(hx.finish(second / 5));
    }

    void breakEndsTheWait() {
        Hx20Bench hx(firmware());
        hx.start("OIM #$80,RUNMOD | LDAA #1 | JSR SERONF | LDX #$2000 | JMP SERIN");
        QVERIFY(!hx.finish(second / 4));
        hx.hold("BREAK");
        QCOMPARE(hx.finish(), !epsonMaster());
        QVERIFY(hx.finish(15 * second));
        QCOMPARE(hx.flags("C"), "C");
    }
};

HEXBENCH_TEST(Hx20EpspTest)

} // namespace hexbench

#include "hx20_epsp_test.moc"
