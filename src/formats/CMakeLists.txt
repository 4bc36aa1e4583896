find_package(GIF 5.1 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Codecs REQUIRED IMPORTED_TARGET GLOBAL libwebpdemux libwebpmux spng)
find_path(QOI_INCLUDE_DIR qoi.h REQUIRED)
find_path(STB_INCLUDE_DIR stb/stb_rect_pack.h REQUIRED)

octant_add_module(formats
    SOURCES
        adobeswatches.cpp
        codecs/asepritecelreader.cpp
        codecs/asepritecelwriter.cpp
        codecs/asepritechunks.cpp
        codecs/asepritepixels.cpp
        codecs/asepritereader.cpp
        codecs/asepritetilesets.cpp
        codecs/asepritevalues.cpp
        codecs/asepritewriter.cpp
        codecs/bmp.cpp
        codecs/bmpwriter.cpp
        codecs/flat.cpp
        codecs/format.cpp
        codecs/gifframes.cpp
        codecs/gifreader.cpp
        codecs/gifwriter.cpp
        codecs/ico.cpp
        codecs/jpeg.cpp
        codecs/manifestfields.cpp
        codecs/manifestreader.cpp
        codecs/manifestwriter.cpp
        codecs/nativereader.cpp
        codecs/nativewriter.cpp
        codecs/openrasterreader.cpp
        codecs/openrasterwriter.cpp
        codecs/png.cpp
        codecs/pngchunks.cpp
        codecs/pngframes.cpp
        codecs/pngmetadata.cpp
        codecs/pngwriter.cpp
        codecs/qoi.cpp
        codecs/qtcodec.cpp
        codecs/shapelimits.cpp
        codecs/svg.cpp
        codecs/svgpaths.cpp
        codecs/svgreader.cpp
        codecs/svgrecorder.cpp
        codecs/svgsource.cpp
        codecs/svgsupport.cpp
        codecs/tga.cpp
        codecs/tgawriter.cpp
        codecs/tiff.cpp
        codecs/webp.cpp
        exporter.cpp
        exportparts.cpp
        exportpixels.cpp
        exportplan.cpp
        filenames.cpp
        files.cpp
        losses.cpp
        nametemplate.cpp
        opening.cpp
        palettefiles.cpp
        palettetables.cpp
        palettetext.cpp
        pieces.cpp
        playorder.cpp
        recovery.cpp
        registry.cpp
        sheet/cutting.cpp
        sheet/godot.cpp
        sheet/jsontext.cpp
        sheet/packing.cpp
        sheet/picturestore.cpp
        sheet/propertiesjson.cpp
        sheet/sheet.cpp
        sheet/sheetanimations.cpp
        sheet/sheetbuilder.cpp
        sheet/sheetcolours.cpp
        sheet/sheetfiles.cpp
        sheet/sheetjson.cpp
        sheet/sheetnames.cpp
        sheet/sheettargets.cpp
        sheet/skyline.cpp
        shots.cpp
        splitexport.cpp
        tiled.cpp
        versions/differences.cpp
        versions/diffpicture.cpp
        versions/diffreport.cpp
        versions/facts.cpp
        versions/listing.cpp
        versions/matching.cpp
    PUBLIC Octant::document
    PRIVATE Octant::edits Qt6::Svg GIF::GIF ZLIB::ZLIB PkgConfig::Codecs
    PRECOMPILED core
)
target_include_directories(octant_formats SYSTEM PRIVATE ${QOI_INCLUDE_DIR} ${STB_INCLUDE_DIR})
