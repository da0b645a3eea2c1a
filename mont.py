import sys; from PIL import Image
ims=[Image.open(f'/tmp/scratch/cli/o/{n}.png') for n in sys.argv[2:]]; o=Image.new('RGB',(sum(i.width+12 for i in ims),max(i.height for i in ims)),'gray'); x=0
for i in ims: o.paste(i,(x,0)); x+=i.width+12
o.save('/tmp/scratch/cli/o/'+sys.argv[1]+'.png')
