#include "core/assembler/listing.h"
#include "tests/core/assembler/assembling.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class ListingTest : public QObject {
    Q_OBJECT

    static Program sample() {
        return test::assembleText(".include \"names.inc\"\n"
                                  "back = -2\n"
                                  ".macro twice\n inx\n inx\n.endmacro\n"
                                  " .org $200\n"
                                  "start:\n"
                                  " lda PORT,x ; read\n"
                                  " twice\n"
                                  " bne start\n"
                                  " .res 2\n"
                                  " .byte \"Hello\",<start,>start\n",
                                  {}, {{"src/names.inc", "PORT = $1A80\nSPARE = 1\n"}})
            .program;
    }

private slots:
    void showsBytesCyclesAndUses() {
        QCOMPARE(QString::fromStdString(listingText(sample())),
                 "main.asm\n\n"
                 "Line  Addr  Bytes        Cycles Source\n"
                 "1                               .include \"names.inc\"\n"
                 "2           = -0002             back = -2\n"
                 "3                               .macro twice\n"
                 "4                                inx\n"
                 "5                                inx\n"
                 "6                               .endmacro\n"
                 "7                                .org $200\n"
                 "8     0200                      start:\n"
                 "9     0200  BD 80 1A     4-5     lda PORT,x ; read\n"
                 "10    0203  E8           2       twice\n"
                 "      0204  E8           2\n"
                 "11    0205  D0 F9        2-3     bne start\n"
                 "12    0207                       .res 2\n"
                 "13    0209  48 65 6C 6C          .byte \"Hello\",<start,>start\n"
                 "      020D  6F 00 02\n\n"
                 "Symbol                  Value     Defined         Used\n"
                 "back                    -0002     2\n"
                 "PORT                    1A80      names.inc:1     9\n"
                 "start                   0200      8               11 13\n");
    }

    void symbolFileAssemblesToTheSameValues() {
        const std::string text = symbolFileText(sample());
        QCOMPARE(text, "back            = -$0002\nPORT            = $1A80\nSPARE           = $0001\nstart    "
                       "       = $0200\n");
        QCOMPARE(symbolFileText(test::assembleText(text).program), text);
    }

    void programWithoutSourceHasNoRows() {
        Program program;
        program.image.write(0, 1);
        QCOMPARE(listingText(program), "");
    }
};

HEXBENCH_TEST(ListingTest)

} // namespace hexbench

#include "listing_test.moc"
