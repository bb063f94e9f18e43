//go:build !amd64 || purego

package sppc

func (n *needle) find(data []byte, from int) int { return n.findPortably(data, from) }
