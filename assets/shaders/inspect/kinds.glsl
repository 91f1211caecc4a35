// What a snapshot holds, in the order of Attachment.Kind.
const int COLOR = 0;
const int DEPTH = 1;
const int STENCIL = 2;

uniform int u_kind;
