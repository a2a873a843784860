<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="props" tilewidth="48" tileheight="48" tilecount="16" columns="8">
 <tileoffset x="-8" y="5"/>
 <image source="props.png" width="384" height="96"/>
 <tile id="0"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="forest"/></properties></tile>
 <tile id="1"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="forest"/></properties></tile>
 <tile id="2"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="forest"/></properties></tile>
 <tile id="3"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="forest"/></properties></tile>
 <tile id="4"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="forest"/></properties></tile>
 <tile id="5"><properties><property name="collides" type="bool" value="true"/><property name="terrain" value="rock"/></properties></tile>
 <tile id="14"><animation><frame tileid="14" duration="700"/><frame tileid="15" duration="700"/></animation></tile>
</tileset>
