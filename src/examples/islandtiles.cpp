#include "examples/islandtiles.h"

#include "document/bitmap.h"
#include "examples/colours.h"

namespace octant::examples {
namespace {

// A picture with a letter for each pixel. Any other sign is a hole.
QImage pictureOfRows(const QByteArrayList &rows)
{
    static const QHash<char, QRgb> colours{
        {'k', Outline}, {'s', Slate}, {'t', Steel}, {'f', Frost}, {'w', White}, {'b', Bark},
        {'o', Wood},    {'c', Clay},  {'v', Wine},  {'r', Ruby},  {'e', Ember}, {'g', Gold},
        {'y', Butter},  {'p', Pine},  {'m', Moss},  {'l', Leaf},  {'i', Lime}};
    QImage picture = blankImage({int(rows.front().size()), int(rows.size())});
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            picture.setPixel(x, y, colours.value(rows[y].at(x)));
    }
    return picture;
}

// Gives each of \a signs one tile of \a rows, in which the tiles stand a space apart.
QHash<char, QImage> piecesInRow(const QByteArray &signs, const QByteArrayList &rows)
{
    const QImage picture = pictureOfRows(rows);
    QHash<char, QImage> pieces;
    for (int i = 0; i < signs.size(); ++i)
        pieces[signs[i]] =
            picture.copy(i * (IslandTileSide + 1), 0, IslandTileSide, IslandTileSide);
    return pieces;
}

// clang-format off
QHash<char, QImage> groundPieces()
{
    return piecesInRow("(=[#{_/-", {
        "..pppppp pppppppp .bcooooo oooooooo .bcooooo oooooooo oooooooo bbbbbbbb",
        ".piiiiii iiiiiiii .bcooooo occooooo .booocoo ooocoooo ooooccoo gccbgccb",
        "piilllil lillllil .boocooo occboooo .bbooooo oooooooo oooobboo coobcoob",
        "pillmlll llllmlll ..bobooo obbooooo ..bboooo booobooo oooooooo bbbbbbbb",
        "pllmbmlm mllmbmlm ..booooo oooooooo ..kbbobo bbobbbob booooooo .b...b..",
        "pmmbobmb bmmbobmb .bcooooo ooooocoo ...kbbbb bbbbbbbb bboooooo ........",
        ".pbooobo obbooobo .bcoooco oooooboo ....kkbb kbbkkbbk kbbooooo ........",
        ".bcooooo oooooooo .bcooooo oooooooo ......kk .kk..kk. .kbooooo ........"});
}

QHash<char, QImage> propPieces()
{
    return piecesInRow("\"*mr|~C", {
        "........ ........ ..vvvv.. ........ ........ ........ .bbbbbb.",
        "........ ..w..... .vewerv. ........ ...bbb.. ........ bgccccgb",
        "........ .wgw.... veeerwrv ........ bbbgcb.. bb....bb bgoooogb",
        "........ ..w...r. vwrrrrrv ..ssss.. ..bcob.. .bbbbbb. bbbyybbb",
        "....m... ..m..ryr .vvvvvv. .sffts.. ..bcob.. .b...b.. bgcggcgb",
        ".m..m.m. ..mm..r. ..bwtb.. sfttttss ..bcob.. .b...b.. bgoooogb",
        ".lm.lml. .mm...m. ..bwfb.. stttssts ..bcob.. .b...b.. bgoooogb",
        ".mlmlml. ..m..mm. ..bwfb.. ssssssss ..bcob.. .b...b.. bbbbbbbb"});
}

QHash<char, QImage> coinPieces()
{
    return piecesInRow("1234", {
        "..oooo.. ...oo... ...oo... ...oo...",
        ".oyyygo. ..oyyo.. ...wo... ..oyyo..",
        "oywgggeo .oywgeo. ...wo... .oegwyo.",
        "oygyegeo .oygeeo. ...yo... .oeegyo.",
        "oygyegeo .oygeeo. ...yo... .oeegyo.",
        "oggggeeo .ogggeo. ...go... .oegggo.",
        ".ogeeeo. ..oeeo.. ...go... ..oeeo..",
        "..oooo.. ...oo... ...oo... ...oo..."});
}

QImage treePiece()
{
    return pictureOfRows({
        ".........pppppp.........",
        ".......ppiiiillpp.......",
        "......piiiiiillllp......",
        ".....piiiiilillllmp.....",
        "....ppiiililllllmmpp....",
        "..ppllllllllllmlmmllpp..",
        ".piiiillllllmlmmmlillmp.",
        ".piiililmlmmmmmmlillllp.",
        "piiilllllmmmmmmmllllllmp",
        "pilllllllmmiiilmmlllmlmp",
        "plllerlmmmiiilllmmlmmmmp",
        "pmllrvmmmiiilllllmmmermp",
        "pmmlmlmmmlillllmlmmmrvmp",
        ".pmmmmmmmllllmlmmmmmmmp.",
        ".pmmmmpmmmlmlmmmmpmmmpp.",
        "..ppmmmppmmmmmmppmmppp..",
        "....ppppppmmmppppppp....",
        ".........bpppbb.........",
        ".........bbbbbb.........",
        ".........bcobbb.........",
        ".........bcoobb.........",
        ".........bcoobb.........",
        "........bccooobb........",
        ".......bcoobooobb......."});
}
// clang-format on

} // namespace

QHash<char, QImage> islandPieces()
{
    QHash<char, QImage> pieces = groundPieces();
    pieces.insert(propPieces());
    pieces.insert(coinPieces());
    pieces.insert('T', treePiece());
    return pieces;
}

} // namespace octant::examples
