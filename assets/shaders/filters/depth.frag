// Writes only depth, which needs no code.
void main() {
}
