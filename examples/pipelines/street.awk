# Draws what the example feed describes, as one SVG file a document, to stand in for the camera's video.
BEGIN {
    FS = "\""
    shape["car"] = "<path d='M2 78V52l16-8 12-34h38l14 34 16 8v26z' fill='#b8443c'/><path d='M34 18h31l10 26H25z' fill='#cfe3ee'/>" \
        "<ellipse cx='23' cy='80' rx='9' ry='18'/><ellipse cx='77' cy='80' rx='9' ry='18'/>"
    shape["person"] = "<ellipse cx='50' cy='11' rx='22' ry='9' fill='#e0b08c'/><path d='M14 22h72v36H14z' fill='#3b6ea5'/>" \
        "<path d='M22 58h56l8 40H62L50 70 38 98H14z' fill='#23262e'/>"
    shape["bicycle"] = "<g fill='none' stroke='#15171a' stroke-width='4'><circle cx='23' cy='74' r='19'/><circle cx='77' cy='74' r='19'/>" \
        "<path d='M23 74l18-34h28l8 34M23 74h26l20-34-3-16h10M49 74L37 30h-8' stroke='#e8e2d0'/></g>"
    shape["dog"] = "<path d='M4 14l14 24h48l8-28 10 10 12 14-16 12-6 22v28h-8V72H28v24h-8L16 52z' fill='#a9763f'/>"
}
function finish() {
    if (file != "") { print "</svg>" > file; close(file) }
}
/<\?xml/ {
    finish()
    file = sprintf("%s/%06d.svg", folder, count++)
    print "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='360'><path d='M0 0h640v360H0z' fill='#5a5f66'/>" \
        "<path d='M0 0h640v64H0z' fill='#6f9160'/><path d='M0 64h640v14H0z' fill='#a3a59f'/>" \
        "<path d='M0 205h640' stroke='#c9c9c0' stroke-width='4' stroke-dasharray='36 28'/>" > file
}
/<Box / { place = sprintf("x='%s' y='%s' width='%s' height='%s'", $2, $4, $6, $8) }
/<Label/ {
    label = $0
    sub(/<\/Label.*/, "", label)
    sub(/.*>/, "", label)
    print "<svg " place " viewBox='0 0 100 100' preserveAspectRatio='none'>" shape[label] "</svg >" > file
}
END { finish() }
