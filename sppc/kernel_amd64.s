//go:build !purego

#include "textflag.h"

// PROBE sets a byte of result for each of 32 places where all four probes fit.
#define PROBE(at, result) \
	VPCMPEQB at(R8)(AX*1), Y0, result; \
	VPCMPEQB at(R9)(AX*1), Y1, Y6;     \
	VPCMPEQB at(R10)(AX*1), Y2, Y7;    \
	VPCMPEQB at(R11)(AX*1), Y3, Y8;    \
	VPAND    Y6, result, result;       \
	VPAND    Y7, Y8, Y8;               \
	VPAND    Y8, result, result

// func probeAVX2(data *byte, places int, offsets *[4]int, values *[4]byte) int
TEXT ·probeAVX2(SB), NOSPLIT, $0-40
	MOVQ data+0(FP), SI
	MOVQ places+8(FP), CX
	MOVQ offsets+16(FP), DX
	MOVQ values+24(FP), BX
	MOVQ 0(DX), R8
	MOVQ 8(DX), R9
	MOVQ 16(DX), R10
	MOVQ 24(DX), R11
	ADDQ SI, R8
	ADDQ SI, R9
	ADDQ SI, R10
	ADDQ SI, R11
	VPBROADCASTB 0(BX), Y0
	VPBROADCASTB 1(BX), Y1
	VPBROADCASTB 2(BX), Y2
	VPBROADCASTB 3(BX), Y3
	XORQ AX, AX

loop:
	PROBE(0, Y4)
	PROBE(32, Y5)
	VPOR      Y4, Y5, Y6
	VPMOVMSKB Y6, DX
	TESTL     DX, DX
	JNZ       found
	ADDQ      $64, AX
	CMPQ      AX, CX
	JLT       loop
	JMP       done

found:
	VPMOVMSKB Y4, DX
	VPMOVMSKB Y5, BX
	SHLQ      $32, BX
	ORQ       BX, DX
	BSFQ      DX, DX
	ADDQ      DX, AX

done:
	VZEROUPPER
	MOVQ AX, ret+32(FP)
	RET
